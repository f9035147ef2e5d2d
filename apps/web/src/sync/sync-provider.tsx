import {
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { createRequiredContext } from '@/state/hooks/required-context';
import { OnlineContext } from '@/state/hooks/use-current-failure';
import { useWriteGuard } from '@/state/hooks/use-leave-guard';
import { StoresChangesContext, WaitingContext } from '@/state/hooks/waiting-context';
import type { QueuedChange } from './cart';
import type { Sync } from './sync';

const [SyncContext, useSync] = createRequiredContext<Sync>('Sync');

export { useSync };

/** Also tells the views why the cart's changes wait, and asks before dropping any that are unstored. */
export function SyncProvider({ sync, children }: { sync: Sync; children: ReactNode }): ReactNode {
  const { subscribe, delayReason, hasUnstored, retryNow, discard } = sync.cartQueue;
  const reason = useSyncExternalStore(subscribe, delayReason);
  const waiting = useMemo(
    () => (reason === undefined ? undefined : { reason, onRetry: retryNow, onDiscard: discard }),
    [reason, retryNow, discard],
  );
  useWriteGuard(useSyncExternalStore(subscribe, hasUnstored));
  const isOnline = useSyncExternalStore(sync.feed.onStatus, () => sync.feed.status() !== 'offline');

  return (
    <SyncContext value={sync}>
      <StoresChangesContext value>
        <WaitingContext value={waiting}>
          <OnlineContext value={isOnline}>{children}</OnlineContext>
        </WaitingContext>
      </StoresChangesContext>
    </SyncContext>
  );
}

/** Calls back once for each queued change, oldest first: this page's, an earlier one's or another tab's. */
export function useQueuedChanges(onChange: (change: QueuedChange) => void): void {
  const { cartQueue } = useSync();
  // Strict Mode subscribes twice, and each subscription starts with all that is queued.
  const [seen] = useState(() => new WeakSet<QueuedChange>());
  const handleChange = useEffectEvent((change: QueuedChange) => {
    if (seen.has(change)) return;
    seen.add(change);
    onChange(change);
  });
  useLayoutEffect(() => cartQueue.watch((change) => handleChange(change)), [cartQueue]);
}
