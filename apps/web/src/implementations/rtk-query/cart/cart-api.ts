import type { Cart, Checkout } from '@state-lab/shared';
import { sendCoupon } from '@/client/shop/requests';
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

export const { useGetCartQuery, useSaveCouponMutation, usePlaceOrderMutation } = cartApi;

/** With these, a mutation's state is shared by every component, and outlives its screen. */
export const COUPON_WRITE = { fixedCacheKey: 'coupon' };
export const CHECKOUT = { fixedCacheKey: 'checkout' };
