import { original } from '@reduxjs/toolkit';
import type { Checkout, Product } from '@state-lab/shared';
import { sendCoupon } from '@/client/cart-requests';
import { randomId } from '@/client/random-id';
import type { LineEdit } from '@/state/cart';
import { COUPON, ORDER } from '@/state/notices';
import type { Receipt } from '@/state/write-state';
import { newerCart, queuedChangeFor, type CachedCart, type QueuedChange } from '@/sync/cart';
import { sendCheckout } from '@/sync/requests';
import { baseApi, type ApiState, type Extra } from '../requests/api';
import { onWrite, type CacheUpdate } from '../requests/on-write';
import { selectLineChanges } from '../requests/pending-slice';
import { queueWrite, UNTRACKED } from '../requests/queue-write';
import type { AppThunk } from '../root-reducer';

/** Not `updateQueryData`, which does nothing until the first read has landed. */
const cacheCart =
  (value: CachedCart): CacheUpdate =>
  (dispatch) =>
    dispatch(cartApi.util.upsertQueryEntries([{ endpointName: 'getCart', arg: undefined, value }]));

// A base query is not told the type of its store's state.
const cartIn = (state: unknown): CachedCart | undefined =>
  cartApi.endpoints.getCart.select()(state as ApiState).data;

/** A coupon or an order follows the lines, but does not wait with them for a connection. */
const afterLines = <Result>({ enqueue, cartQueue }: Extra, send: () => Promise<Result>) =>
  enqueue('cart/forms', async () => {
    // Scenario: checkout-while-pending
    const lines = enqueue('cart/lines', async () => {});
    // Scenario: offline-order
    await cartQueue.unlessStuck(lines);
    return send();
  });

export const cartApi = baseApi.injectEndpoints({
  endpoints: (build) => ({
    getCart: build.query<CachedCart, void>({
      query:
        () =>
        ({ api, cartId }, { signal }) =>
          api('getCart', { params: { cartId }, signal }),
      // Scenario: reload-unanswered
      merge: (cached, incoming) => newerCart(original(cached), incoming),
      providesTags: ['Cart'],
    }),

    saveLine: build.mutation<CachedCart, QueuedChange>({
      query: (change) => (extra) => extra.cartQueue.send(change),
      onQueryStarted: onWrite({
        onSuccess: cacheCart,
        notice: ({ product }) => ['cartLine', product],
        // A refused line means that the stock on show is wrong.
        invalidatesOnFailure: ['Cart', 'Products'],
      }),
    }),
    // These two cache their answer before their turn ends, so that the next one starts from it.
    saveCoupon: build.mutation<null, string | null>({
      query:
        (code) =>
        (extra, { dispatch }) =>
          afterLines(extra, async () => {
            dispatch(cacheCart(await sendCoupon(extra, code)));
          }),
      onQueryStarted: onWrite({
        notice: () => ['cartForm', COUPON],
        invalidatesOnFailure: ['Cart'],
      }),
    }),
    placeOrder: build.mutation<Receipt, Checkout>({
      query:
        (seen) =>
        (extra, { dispatch, getState }) =>
          afterLines(extra, async () => {
            const { receipt, cart } = await sendCheckout(extra, seen, cartIn(getState())?.version);
            dispatch(cacheCart(cart));
            return receipt;
          }),
      onQueryStarted: onWrite({
        notice: () => ['cartForm', ORDER],
        // Scenario: price-changed, sold-out
        invalidates: ['Cart', 'Orders', 'Products'],
      }),
    }),
  }),
});

export const { useGetCartQuery, useSaveCouponMutation, usePlaceOrderMutation } = cartApi;

/** With these, a mutation's state is shared by every component, and outlives its screen. */
export const COUPON_WRITE = { fixedCacheKey: 'coupon' };
export const CHECKOUT = { fixedCacheKey: 'checkout' };

/** Works out what a press comes to, and stores it. The provider sends whatever is stored. */
export const editLine =
  (product: Product, edit: LineEdit): AppThunk =>
  (_dispatch, getState, { cartQueue }) => {
    const change = queuedChangeFor(cartIn(getState()), selectLineChanges(getState()), {
      product,
      edit,
      idempotencyKey: randomId(),
    });
    if (change) cartQueue.add(change);
  };

export const sendLineChange = (change: QueuedChange): AppThunk =>
  queueWrite(
    'cart/lines',
    { ...change, kind: 'line' },
    cartApi.endpoints.saveLine.initiate(change, UNTRACKED),
  );
