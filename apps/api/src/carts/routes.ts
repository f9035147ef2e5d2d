import { checkOffer, checkQuantity, quantityOf, type Cart } from '@state-lab/shared';
import * as products from '../catalogue/product-store';
import type { RouteContext, Routes } from '../http/routes';
import * as coupons from './coupon-store';
import * as carts from './store';

async function change(
  { db, announce }: RouteContext,
  cartId: string,
  work: (cart: Cart) => Promise<void>,
): Promise<Cart> {
  await work(await carts.beginChange(db, cartId));
  announce({ topic: 'cart', cartId });
  return carts.get(db, cartId);
}

async function changeLine(
  context: RouteContext,
  { cartId, productId }: { cartId: string; productId: number },
  quantityAfter: (before: number) => number,
): Promise<Cart> {
  const product = await products.lock(context.db, productId);
  return change(context, cartId, (cart) => {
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

  setCartItem: ({ params, body }, context) => changeLine(context, params, () => body.quantity),

  removeCartItem: ({ params: { cartId, productId } }, context) =>
    change(context, cartId, () => carts.removeLine(context.db, cartId, productId)),

  async applyCoupon({ params: { cartId }, body: { code } }, context) {
    checkOffer(await coupons.find(context.db, code));
    return change(context, cartId, () => carts.setCoupon(context.db, cartId, code));
  },

  removeCoupon: ({ params: { cartId } }, context) =>
    change(context, cartId, () => carts.setCoupon(context.db, cartId, null)),
};
