import { useEffect, type ReactNode } from 'react';
import { Provider as StoreProvider } from 'react-redux';
import type { ProviderProps } from '@/implementations/implementation';
import { useInstance } from '@/state/hooks/use-instance';
import { useWriteGuard } from '@/state/hooks/use-leave-guard';
import { useReportFailure } from '@/state/hooks/use-notices';
import { syncFor } from '@/sync/sync';
import { SyncProvider, useQueuedChanges } from '@/sync/sync-provider';
import { changesCart, fetchCart, saveLine } from './cart/cart-thunks';
import { changeAnnounced, reconnected } from './changes/events';
import { useAppDispatch, useAppSelector } from './hooks';
import { useFetch } from './requests/use-fetch';
import { createStore, type RootState } from './store';

export function Provider({ environment, children }: ProviderProps): ReactNode {
  const sync = syncFor(environment);
  const { feed } = sync;
  const store = useInstance(() => createStore(sync, environment.report));

  useEffect(
    () => feed.onChange(({ topic }) => store.dispatch(changeAnnounced(topic))),
    [feed, store],
  );
  // Scenario: missed-changes
  useEffect(() => feed.onReconnect(() => store.dispatch(reconnected())), [feed, store]);

  return (
    <SyncProvider sync={sync}>
      <StoreProvider store={store}>
        <CartLoader />
        <PendingWrites />
        {children}
      </StoreProvider>
    </SyncProvider>
  );
}

/** Every screen shows something of the cart, so it is fetched above them all. */
function CartLoader(): null {
  useFetch(fetchCart, undefined, changesCart);
  return null;
}

/** The cart's lines are stored on the device, and forms guard their own writes. */
const selectHasUnstoredWrites = ({ users, categories, cart }: RootState): boolean =>
  users.pending.length > 0 ||
  categories.deleting.length > 0 ||
  cart.couponWrite.status === 'pending' ||
  cart.checkout.status === 'pending';

/** Sends the cart's stored changes, and asks before the page drops any other write. */
function PendingWrites(): null {
  const dispatch = useAppDispatch();
  const reportFailure = useReportFailure();

  useQueuedChanges((change) => {
    dispatch(saveLine(change))
      .unwrap()
      .catch((error: unknown) => reportFailure('cartLine', change.product, error));
  });
  // Scenario: reload-unsent
  useWriteGuard(useAppSelector(selectHasUnstoredWrites));
  return null;
}
