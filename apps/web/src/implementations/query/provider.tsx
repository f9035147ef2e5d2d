import { QueryClientProvider } from '@tanstack/react-query';
import { ReactQueryDevtools } from '@tanstack/react-query-devtools';
import { useEffect, useState, type ReactNode } from 'react';
import type { ProviderProps } from '@/implementations/implementation';
import { useWriteGuard } from '@/state/hooks/use-leave-guard';
import { syncFor } from '@/sync/sync';
import { SyncProvider, useQueuedChanges } from '@/sync/sync-provider';
import { cartMutationKeys } from './cart/cart-queries';
import { useSaveLine } from './cart/cart-mutations';
import { followChanges } from './changes/follow-changes';
import { createQueryClient } from './query-client';
import { reportCaches } from './report-caches';
import { useIsPendingExcept } from './requests/use-pending';

export function Provider({ environment, children }: ProviderProps): ReactNode {
  const sync = syncFor(environment);
  const { report } = environment;
  const [client] = useState(() => createQueryClient(sync.timings));

  useEffect(() => followChanges(client, sync), [client, sync]);
  useEffect(() => report && reportCaches(client, report), [client, report]);

  return (
    <SyncProvider sync={sync}>
      <QueryClientProvider client={client}>
        <PendingWrites />
        {children}
        {/* The package renders nothing outside development. */}
        <ReactQueryDevtools buttonPosition="bottom-left" />
      </QueryClientProvider>
    </SyncProvider>
  );
}

/** Sends the cart's stored changes, and asks before the page drops any other write. */
function PendingWrites(): null {
  // Query's own persister saves the whole cache as one value, so two tabs would overwrite each other.
  useQueuedChanges(useSaveLine());
  // Scenario: reload-unsent
  useWriteGuard(useIsPendingExcept(cartMutationKeys.line));
  return null;
}
