import { createAction, isAnyOf } from '@reduxjs/toolkit';
import type { Checkout } from '@state-lab/shared';
import { sendCoupon } from '@/client/cart-requests';
import type { Receipt } from '@/state/write-state';
import type { CachedCart, QueuedChange } from '@/sync/cart';
import { sendCheckout } from '@/sync/requests';
import { changeOf } from '../changes/events';
import { createAppAsyncThunk, thunkOptions, type Extra } from '../requests/thunks';

/** Each write dispatches it before its turn ends, so that the next one starts from its answer. */
export const cartReceived = createAction<CachedCart>('cart/cartReceived');

export const fetchCart = createAppAsyncThunk(
  'cart/fetchCart',
  async (_: void, { extra: { api, cartId }, signal, dispatch }) => {
    dispatch(cartReceived(await api('getCart', { params: { cartId }, signal })));
  },
  thunkOptions,
);

export const saveLine = createAppAsyncThunk(
  'cart/saveLine',
  (change: QueuedChange, { extra: { enqueue, cartQueue }, dispatch }) =>
    // Scenario: rapid-quantity, remove-while-pending
    enqueue('cart/lines', async () => {
      dispatch(cartReceived(await cartQueue.send(change)));
    }),
  thunkOptions,
);

/** A coupon or an order follows the lines, but does not wait with them for a connection. */
const afterLines = <Result>({ enqueue, cartQueue }: Extra, send: () => Promise<Result>) =>
  enqueue('cart/forms', async () => {
    // Scenario: checkout-while-pending
    const lines = enqueue('cart/lines', async () => {});
    // Scenario: offline-order
    await cartQueue.unlessStuck(lines);
    return send();
  });

export const saveCoupon = createAppAsyncThunk(
  'cart/saveCoupon',
  (code: string | null, { extra, dispatch }) =>
    afterLines(extra, async () => {
      dispatch(cartReceived(await sendCoupon(extra, code)));
    }),
  thunkOptions,
);

export const placeOrder = createAppAsyncThunk(
  'cart/placeOrder',
  (seen: Checkout, { extra, dispatch, getState }): Promise<Receipt> =>
    afterLines(extra, async () => {
      const { receipt, cart } = await sendCheckout(extra, seen, getState().cart.version);
      dispatch(cartReceived(cart));
      return receipt;
    }),
  thunkOptions,
);

// A write that succeeds answers with the whole cart. One that fails leaves us unsure of it.
// Scenario: price-changed
export const changesCart = isAnyOf(
  changeOf('cart'),
  changeOf('catalogue'),
  saveLine.rejected,
  saveCoupon.rejected,
  placeOrder.settled,
);
