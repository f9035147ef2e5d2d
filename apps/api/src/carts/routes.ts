import {
  checkLineUnchanged,
  checkNotOrdered,
  checkOffer,
  checkQuantity,
  checkUnversioned,
  IF_QUANTITY,
  NOT_ORDERED_SINCE,
  quantityOf,
  type Cart,
  type Conditions,
} from '@state-lab/shared';
import * as products from '../catalogue/product-store';
import type { RouteContext, Routes } from '../http/routes';
import * as coupons from './coupon-store';
import * as carts from './store';

interface Target {
  cartId: string;
  notOrderedSince?: string | undefined;
}

async function change(
  { db, announce }: RouteContext,
  { cartId, notOrderedSince }: Target,
  work: (cart: Cart) => Promise<void>,
): Promise<Cart> {
  const cart = await carts.beginChange(db, cartId);
  if (notOrderedSince !== undefined) {
    checkNotOrdered(await carts.orderedVersion(db, cartId), notOrderedSince);
  }
  await work(cart);
  announce({ topic: 'cart', audience: cartId });
  return carts.get(db, cartId);
}

async function changeLine(
  context: RouteContext,
  target: Target & { productId: number },
  quantityAfter: (before: number) => number,
): Promise<Cart> {
  const { cartId, productId } = target;
  const product = await products.lock(context.db, productId);
  return change(context, target, (cart) => {
    const quantity = quantityAfter(quantityOf(cart.lines, productId));
    checkQuantity(cart, product, quantity);
    return carts.setLine(context.db, cartId, { productId, quantity, position: cart.version });
  });
}

function changeCoupon(
  context: RouteContext,
  { cartId, conditions }: { cartId: string; conditions: Conditions },
  code: string | null,
): Promise<Cart> {
  return change(context, { cartId }, ({ coupon }) => {
    checkUnversioned(conditions, { exists: coupon !== null });
    return carts.setCoupon(context.db, cartId, code);
  });
}

export const cartRoutes: Routes<
  'getCart' | 'addCartItem' | 'setCartItem' | 'removeCartItem' | 'applyCoupon' | 'removeCoupon'
> = {
  getCart: ({ params }, { db }) => carts.get(db, params.cartId),

  addCartItem: ({ params, body }, context) =>
    changeLine(
      context,
      { ...params, productId: body.productId },
      (before) => before + body.quantity,
    ),

  setCartItem: ({ params, body, headers, conditions }, context) =>
    changeLine(context, { ...params, notOrderedSince: headers[NOT_ORDERED_SINCE] }, (before) => {
      checkUnversioned(conditions, { exists: before > 0 });
      checkLineUnchanged(before, body.quantity, headers[IF_QUANTITY]);
      return body.quantity;
    }),

  removeCartItem: ({ params: { cartId, productId }, headers, conditions }, context) =>
    change(context, { cartId, notOrderedSince: headers[NOT_ORDERED_SINCE] }, ({ lines }) => {
      const before = quantityOf(lines, productId);
      checkUnversioned(conditions, { exists: before > 0 });
      checkLineUnchanged(before, 0, headers[IF_QUANTITY]);
      return carts.removeLine(context.db, cartId, productId);
    }),

  async applyCoupon({ params: { cartId }, body: { code }, conditions }, context) {
    checkOffer(await coupons.find(context.db, code));
    return changeCoupon(context, { cartId, conditions }, code);
  },

  removeCoupon: ({ params: { cartId }, conditions }, context) =>
    changeCoupon(context, { cartId, conditions }, null),
};
