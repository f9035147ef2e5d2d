import { toOrder } from '@state-lab/shared';
import * as carts from '../carts/store';
import * as products from '../catalogue/product-store';
import type { Routes } from '../http/routes';
import * as orders from './store';

export const orderRoutes: Routes<'listOrders' | 'placeOrder' | 'sendFeedback'> = {
  listOrders: ({ params, query }, { db }) => orders.list(db, params.cartId, query),

  async placeOrder({ params: { cartId }, body }, { db, announce }) {
    // If the cart holds any product but these, it is not what the buyer saw, and is refused.
    await products.lockAll(
      db,
      body.lines.map(({ productId }) => productId),
    );
    const cart = await carts.beginChange(db, cartId);
    const order = toOrder(cart, body);

    for (const { product, quantity } of cart.lines) {
      await products.takeStock(db, product.id, quantity);
    }
    await carts.empty(db, cartId);
    announce({ topic: 'cart', cartId });
    announce({ topic: 'catalogue' });
    return orders.create(db, cartId, order);
  },

  sendFeedback({ params: { cartId, id }, body }, { db, announce }) {
    announce({ topic: 'cart', cartId });
    return orders.setFeedback(db, cartId, id, body.text);
  },
};
