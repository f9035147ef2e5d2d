import { useEffect, type ReactNode } from 'react';
import { Provider as StoreProvider } from 'react-redux';
import type { ProviderProps } from '@/implementations/implementation';
import { useInstance } from '@/state/hooks/use-instance';
import { useWriteGuard } from '@/state/hooks/use-leave-guard';
import { useReportFailure } from '@/state/hooks/use-notices';
import { syncFor } from '@/sync/sync';
import { SyncProvider, useQueuedChanges } from '@/sync/sync-provider';
import {
  CHECKOUT,
  COUPON_WRITE,
  sendLineChange,
  useGetCartQuery,
  usePlaceOrderMutation,
  useSaveCouponMutation,
} from './cart/cart-api';
import { followChanges } from './changes/follow-changes';
import { useAppDispatch, useAppSelector } from './hooks';
import { createStore } from './store';

export function Provider({ environment, children }: ProviderProps): ReactNode {
  const sync = syncFor(environment);
  const reportFailure = useReportFailure();
  const store = useInstance(() => createStore(sync, reportFailure, environment.report));

  useEffect(() => store.dispatch(followChanges), [store]);

  return (
    <SyncProvider sync={sync}>
      <StoreProvider store={store}>
        <PendingWrites />
        {children}
      </StoreProvider>
    </SyncProvider>
  );
}

/** Sends the cart's stored changes, and asks before the page drops any other write. */
function PendingWrites(): null {
  const dispatch = useAppDispatch();
  const [, coupon] = useSaveCouponMutation(COUPON_WRITE);
  const [, checkout] = usePlaceOrderMutation(CHECKOUT);
  // The cart's lines are stored on the device, and forms guard their own writes.
  const hasOthers = useAppSelector(({ pending }) => pending.some(({ kind }) => kind !== 'line'));
  // An order needs the cart's version even when no screen shows it, and unread entries are deleted.
  useGetCartQuery();

  useQueuedChanges((change) => {
    dispatch(sendLineChange(change));
    // The last order's confirmation or error no longer describes the cart.
    if (checkout.isSuccess || checkout.isError) checkout.reset();
  });
  // Scenario: reload-unsent
  useWriteGuard(hasOthers || coupon.isLoading || checkout.isLoading);
  return null;
}
