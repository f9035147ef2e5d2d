import {
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useSyncExternalStore,
  type ComponentType,
  type ReactNode,
} from 'react';
import type { Cart } from '@state-lab/shared';
import type { Connection } from '@/client/connection';
import { DISCARDED, toFailure } from '@/client/failure';
import type { Timings } from '@/client/timings';
import { createRequiredContext } from '@/state/hooks/required-context';
import { OnlineContext } from '@/state/hooks/use-current-failure';
import { useGuardedWrite, useWriteGuard } from '@/state/hooks/use-leave-guard';
import { useNoticeDispatch } from '@/state/hooks/use-notices';
import { OfflineMessageContext } from '@/state/hooks/offline-message';
import { WaitingContext } from '@/state/shop/waiting-context';
import { GuardedOrdersContext } from '@/state/shop/orders-context';
import { TOLD_TO_WAIT } from './cart';
import type { QueuedChange } from './stored-changes';
import { createSync, type Sync } from './sync';

interface Props {
  environment: { connection: Connection; timings: Timings };
}

const [SyncContext, useSync] = createRequiredContext<Sync>('Guards');

/** One for each dashboard, so that a change of provider keeps what the page has written. */
const syncs = new WeakMap<object, Sync>();

/** Gives a provider a guarded connection, and tells the views why changes wait. */
export function withGuards<Given extends Props>(
  Provider: ComponentType<Given>,
): ComponentType<Given> {
  return function Guarded(props: Given): ReactNode {
    const askBeforeUnload = useGuardedWrite();
    const notify = useNoticeDispatch();
    const given = props.environment;
    const sync = syncs.get(notify) ?? createSync({ ...given, askBeforeUnload, notify });
    syncs.set(notify, sync);

    const { connection, cart } = sync;
    const { queue, orders } = cart;
    const environment = useMemo(() => ({ ...given, connection }), [given, connection]);
    const delay = useSyncExternalStore(queue.subscribe, () => queue.getState().delay);
    const reason = delay && toFailure(delay.error ?? TOLD_TO_WAIT).detail;
    const waiting = useMemo(
      () =>
        reason
          ? { reason, onRetry: queue.retryNow, onDiscard: () => queue.discard(DISCARDED) }
          : undefined,
      [reason, queue],
    );
    useWriteGuard(useSyncExternalStore(queue.subscribe, () => queue.getState().hasUnstored));
    const unanswered = useSyncExternalStore(orders.subscribe, orders.unanswered);
    const guardedOrders = useMemo(() => ({ unanswered }), [unanswered]);
    const { feed } = connection;
    const isOnline = useSyncExternalStore(feed.onStatus, () => feed.status() !== 'offline');

    return (
      <SyncContext value={sync}>
        <OfflineMessageContext value="You are offline. Cart items wait; other changes fail.">
          <WaitingContext value={waiting}>
            <OnlineContext value={isOnline}>
              <GuardedOrdersContext value={guardedOrders}>
                <Provider {...props} environment={environment} />
              </GuardedOrdersContext>
            </OnlineContext>
          </WaitingContext>
        </OfflineMessageContext>
      </SyncContext>
    );
  };
}

/** Works out what a press comes to, and stores it. The queue sends it. */
export const useEditLine = (): Sync['cart']['editLine'] => useSync().cart.editLine;

/** Every tab's, oldest first. Show them over the confirmed lines. */
export function useWaitingChanges(): QueuedChange[] {
  const { queue } = useSync().cart;
  const waiting = useSyncExternalStore(queue.subscribe, () => queue.getState().waiting);
  return useMemo(() => waiting.map(({ change }) => change), [waiting]);
}

/** Hears of the cart that each write answers with, just before that write stops being pending. */
export function useCartAnswers(onAnswer: (cart: Cart) => void): void {
  const cart = useSync().cart;
  const notify = useEffectEvent(onAnswer);
  useLayoutEffect(() => cart.onAnswer((answer) => notify(answer)), [cart]);
}

/** For how long a cached page is used without asking again. The feed tells of any change sooner. */
export const useStaleAfter = (): number => useSync().timings.staleAfter;
