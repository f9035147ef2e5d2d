import type { Cart, Checkout } from '@state-lab/shared';
import { sendCoupon, sendLine, type LineChange } from '@/client/cart-requests';
import { toReceipt, type Receipt } from '@/state/write-state';
import { baseApi } from '../requests/api';

export const cartApi = baseApi.injectEndpoints({
  endpoints: (build) => ({
    getCart: build.query<Cart, void>({
      query:
        () =>
        ({ api, cartId }, signal) =>
          api('getCart', { params: { cartId }, signal }),
      providesTags: ['cart', 'catalogue'],
    }),
    saveLine: build.mutation<Cart, LineChange>({
      query: (change) => (connection) => sendLine(connection, change),
      onQueryStarted({ product, quantity }, { dispatch }) {
        dispatch(
          cartApi.util.updateQueryData('getCart', undefined, ({ lines }) => {
            const line = lines.find((each) => each.product.id === product.id);
            if (!line) lines.push({ product, quantity });
            else if (quantity > 0) line.quantity = quantity;
            else lines.splice(lines.indexOf(line), 1);
          }),
        );
      },
      // On failure too. Quick clicks overlap, so the refetch takes the patch back, and not `undo()`.
      invalidatesTags: ['cart'],
    }),
    saveCoupon: build.mutation<Cart, string | null>({
      query: (code) => (connection) => sendCoupon(connection, code),
      invalidatesTags: ['cart'],
    }),
    placeOrder: build.mutation<Receipt, Checkout>({
      query:
        (body) =>
        ({ api, cartId }) =>
          api('placeOrder', { params: { cartId }, body }).then(toReceipt),
      invalidatesTags: ['cart', 'catalogue'],
    }),
  }),
});

export const {
  useGetCartQuery,
  useSaveLineMutation,
  useSaveCouponMutation,
  usePlaceOrderMutation,
} = cartApi;

/** With these, a mutation's state is shared by every component, and outlives its screen. */
export const COUPON_WRITE = { fixedCacheKey: 'coupon' };
export const CHECKOUT = { fixedCacheKey: 'checkout' };
