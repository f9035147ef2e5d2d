import {
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useSyncExternalStore,
  type Dispatch,
} from 'react';
import { sendCoupon } from '@/client/cart-requests';
import { toFailure, type Failure } from '@/client/failure';
import { useWriteGuard } from '@/state/hooks/use-leave-guard';
import { useReportFailure } from '@/state/hooks/use-notices';
import { COUPON, ORDER } from '@/state/notices';
import { sendCheckout } from '@/sync/requests';
import { useQueuedChanges, useSync } from '@/sync/sync-provider';
import { useProductsDispatch } from '../catalogue/catalogue-provider';
import { useOrdersDispatch } from '../orders/orders-provider';
import { useOutbox } from '../requests/use-outbox';
import { type CartAction, type CartState, type CartWrite } from './cart-reducer';

/** Stores and sends what is in the cart's outbox. */
export function useCartWrites(state: CartState, dispatch: Dispatch<CartAction>): void {
  const sync = useSync();
  const { cartQueue } = sync;
  const { outbox } = state;
  const productsDispatch = useProductsDispatch();
  const ordersDispatch = useOrdersDispatch();
  const reportFailure = useReportFailure();

  // Only the reducer knows what an edit comes to, and it cannot store anything. A layout effect
  // runs before the change is painted or sent. The queue ignores those that it has already.
  useLayoutEffect(() => {
    for (const write of outbox) if (write.kind === 'line') cartQueue.add(write);
  }, [outbox, cartQueue]);
  useQueuedChanges((change) => dispatch({ type: 'changeStored', change }));

  async function send(write: CartWrite): Promise<CartAction> {
    switch (write.kind) {
      case 'line':
        return { type: 'cartSaved', write, cart: await cartQueue.send(write) };
      case 'coupon':
        return { type: 'cartSaved', write, cart: await sendCoupon(sync, write.code) };
      case 'checkout':
        try {
          const placed = await sendCheckout(sync, write.seen, state.confirmed?.version);
          return { type: 'orderPlaced', write, ...placed };
        } finally {
          ordersDispatch({ type: 'invalidated' });
          productsDispatch({ type: 'invalidated' });
        }
    }
  }

  function fail(write: CartWrite, failure: Failure): void {
    dispatch({ type: 'writeFailed', write, failure });
    if (write.kind === 'line') {
      reportFailure('cartLine', write.product, failure);
      // A refused line means that the stock on show is wrong.
      productsDispatch({ type: 'invalidated' });
    } else {
      // Scenario: left-before-failure
      reportFailure('cartForm', write.kind === 'coupon' ? COUPON : ORDER, failure);
    }
  }

  useOutbox(outbox, (write) =>
    send(write).then(dispatch, (error: unknown) => fail(write, toFailure(error))),
  );

  const form = outbox.find(({ kind }) => kind !== 'line');
  useWriteGuard(form !== undefined);

  // A coupon or an order follows the lines, but does not wait with them for a connection.
  const cause = useSyncExternalStore(cartQueue.subscribe, cartQueue.stuckOn);
  const blocked = form === outbox[0] ? undefined : form;
  const giveUp = useEffectEvent(fail);
  useEffect(() => {
    // Scenario: offline-order
    if (blocked && cause) giveUp(blocked, cause);
  }, [blocked, cause]);
}
