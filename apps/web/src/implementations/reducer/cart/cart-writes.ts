import type { Dispatch } from 'react';
import { sendCheckout, sendCoupon, sendLine } from '@/client/cart-requests';
import { useNotify } from '@/state/hooks/use-notices';
import { cartFormNotice } from '@/state/notices';
import { useCatalogueDispatch } from '../catalogue/catalogue-provider';
import { useOrdersDispatch } from '../orders/orders-provider';
import { useOutbox } from '../requests/use-outbox';
import { useSend } from '../requests/use-send';
import { confirmedCart, type CartAction, type CartState, type CartWrite } from './cart-reducer';

type WriteOf<Kind> = Extract<CartWrite, { kind: Kind }>;

/** Sends what is in the cart's outbox. */
export function useCartWrites(state: CartState, dispatch: Dispatch<CartAction>): void {
  const catalogueDispatch = useCatalogueDispatch();
  const ordersDispatch = useOrdersDispatch();
  const notify = useNotify();
  const send = useSend();

  async function saveLine(write: WriteOf<'line'>): Promise<void> {
    const { id, name } = write.product;
    const { data, failure } = await send((connection) =>
      sendLine(connection, { ...write, productId: id }),
    );
    if (!failure) return dispatch({ type: 'cartSaved', write, cart: data });

    dispatch({ type: 'writeFailed', write, failure });
    notify({ id: write.key, change: 'cartLine', name, failure });
    // A refused line means that the stock on show is wrong.
    catalogueDispatch({ type: 'productsInvalidated' });
  }

  async function saveCoupon(write: WriteOf<'coupon'>): Promise<void> {
    const { data, failure } = await send((connection) => sendCoupon(connection, write));
    if (!failure) return dispatch({ type: 'cartSaved', write, cart: data });

    dispatch({ type: 'writeFailed', write, failure });
    notify(cartFormNotice('the coupon', failure));
  }

  async function placeOrder(write: WriteOf<'checkout'>): Promise<void> {
    const cartVersion = confirmedCart(state)?.version ?? 0;
    const { data, failure } = await send((connection) =>
      sendCheckout(connection, { ...write, cartVersion }),
    );
    ordersDispatch({ type: 'invalidated' });
    catalogueDispatch({ type: 'productsInvalidated' });
    if (!failure) return dispatch({ type: 'orderPlaced', write, order: data, cartVersion });

    dispatch({ type: 'writeFailed', write, failure });
    notify(cartFormNotice('your order', failure));
  }

  useOutbox(state.outbox, (write) => {
    if (write.kind === 'line') return saveLine(write);
    return write.kind === 'coupon' ? saveCoupon(write) : placeOrder(write);
  });
}
