import {
  checkNotOrdered,
  checkOffer,
  checkQuantity,
  quantityOf,
  type Cart,
} from '@state-lab/shared';
import * as products from '../catalogue/product-store';
import type { RouteContext, Routes } from '../http/routes';
import * as coupons from './coupon-store';
import * as carts from './store';

interface Target {
  cartId: string;
  notOrderedSince?: number | undefined;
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
  announce({ topic: 'cart', cartId });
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

  setCartItem: ({ params, body, notOrderedSince }, context) =>
    changeLine(context, { ...params, notOrderedSince }, () => body.quantity),

  removeCartItem: ({ params: { cartId, productId }, notOrderedSince }, context) =>
    change(context, { cartId, notOrderedSince }, () =>
      carts.removeLine(context.db, cartId, productId),
    ),

  async applyCoupon({ params: { cartId }, body: { code } }, context) {
    checkOffer(await coupons.find(context.db, code));
    return change(context, { cartId }, () => carts.setCoupon(context.db, cartId, code));
  },

  removeCoupon: ({ params: { cartId } }, context) =>
    change(context, { cartId }, () => carts.setCoupon(context.db, cartId, null)),
};
