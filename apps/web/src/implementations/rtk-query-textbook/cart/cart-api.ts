import type { Cart, Checkout } from '@state-lab/shared';
import { sendCoupon, sendLine, type LineChange } from '@/client/shop/requests';
import { toReceipt, type Receipt } from '@/state/shop/orders';
import { baseApi, connectionOf, toResult } from '../requests/api';
import { PARTIAL_LIST } from '../requests/tags';

// These need the cart's id, which the connection has, so each is a `queryFn`.
export const cartApi = baseApi.injectEndpoints({
  endpoints: (build) => ({
    getCart: build.query<Cart, void>({
      queryFn(_nothing, { extra, signal }) {
        const { api, cartId } = connectionOf(extra);
        return toResult(api('getCart', { params: { cartId }, signal }));
      },
      // The cart has its own copies of its products.
      providesTags: (cart) => [
        'Cart',
        ...(cart?.lines ?? []).map(({ product: { id } }) => ({ type: 'Product' as const, id })),
      ],
    }),
    saveLine: build.mutation<Cart, LineChange>({
      queryFn: (change, { extra }) => toResult(sendLine(connectionOf(extra), change)),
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
      invalidatesTags: ['Cart'],
    }),
    saveCoupon: build.mutation<Cart, string | null>({
      queryFn: (code, { extra }) => toResult(sendCoupon(connectionOf(extra), code)),
      invalidatesTags: ['Cart'],
    }),
    placeOrder: build.mutation<Receipt, Checkout>({
      queryFn(body, { extra }) {
        const { api, cartId } = connectionOf(extra);
        const receipt = api('placeOrder', { params: { cartId }, body }).then(toReceipt);
        return toResult(receipt);
      },
      invalidatesTags: ['Cart', 'Product', { type: 'Order', id: PARTIAL_LIST }],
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
