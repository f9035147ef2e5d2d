import * as z from 'zod/mini';
import { byId, type Endpoint } from '../http/endpoint';
import { idSchema } from '../records/fields';
import { pageOf } from '../records/list';
import {
  cartIdSchema,
  cartSchema,
  checkoutSchema,
  couponCodeSchema,
  newFeedbackSchema,
  orderQuerySchema,
  orderSchema,
  quantitySchema,
} from './schemas';

const byCart = z.object({ cartId: cartIdSchema });
const byLine = z.extend(byCart, { productId: byId.shape.id });
const byOrder = z.extend(byCart, byId.shape);

/** Names a version of the cart. The write is refused if the cart has been ordered since. */
export const NOT_ORDERED_SINCE = 'If-Not-Ordered-Since';
/** Names a line's quantity. The write is refused if the line has another by now. */
export const IF_QUANTITY = 'If-Quantity';

const numberHeader = (description: string) =>
  z
    .optional(z.string().check(z.regex(/^\d{1,15}$/, 'Send a whole number, such as 3.')))
    .check(z.describe(description));
const cartSeen = z.object({
  [NOT_ORDERED_SINCE]: numberHeader('The version of the cart that was read.'),
});
const lineSeen = z.extend(cartSeen, {
  [IF_QUANTITY]: numberHeader('The quantity of the line that was read.'),
});

export const cartEndpoints = {
  getCart: { method: 'GET', path: '/carts/:cartId', params: byCart, response: cartSchema },
  addCartItem: {
    method: 'POST',
    path: '/carts/:cartId/items',
    params: byCart,
    body: z.strictObject({ productId: idSchema, quantity: quantitySchema }),
    response: cartSchema,
  },
  setCartItem: {
    method: 'PUT',
    path: '/carts/:cartId/items/:productId',
    params: byLine,
    body: z.strictObject({ quantity: quantitySchema }),
    headers: lineSeen,
    response: cartSchema,
  },
  removeCartItem: {
    method: 'DELETE',
    path: '/carts/:cartId/items/:productId',
    params: byLine,
    headers: lineSeen,
    response: cartSchema,
  },
  applyCoupon: {
    method: 'PUT',
    path: '/carts/:cartId/coupon',
    params: byCart,
    body: z.strictObject({ code: couponCodeSchema }),
    response: cartSchema,
  },
  removeCoupon: {
    method: 'DELETE',
    path: '/carts/:cartId/coupon',
    params: byCart,
    response: cartSchema,
  },
} as const satisfies Record<string, Endpoint>;

export const orderEndpoints = {
  listOrders: {
    method: 'GET',
    path: '/carts/:cartId/orders',
    params: byCart,
    query: orderQuerySchema,
    response: pageOf(orderSchema),
  },
  placeOrder: {
    method: 'POST',
    path: '/carts/:cartId/orders',
    params: byCart,
    body: checkoutSchema,
    headers: cartSeen,
    status: 201,
    response: orderSchema,
  },
  sendFeedback: {
    method: 'PUT',
    path: '/carts/:cartId/orders/:id/feedback',
    params: byOrder,
    body: newFeedbackSchema,
    response: orderSchema,
  },
} as const satisfies Record<string, Endpoint>;
