import { checkFeedback, checkUnversioned, NOT_ORDERED_SINCE } from '@state-lab/shared';
import type { Routes } from '../http/routes';
import { checkOut } from './checkout';
import * as orders from './store';

export const orderRoutes: Routes<'listOrders' | 'placeOrder' | 'sendFeedback'> = {
  listOrders: ({ params, query }, { db }) => orders.list(db, params.cartId, query),

  placeOrder({ params: { cartId }, body, headers }, { db, announce }) {
    announce({ topic: 'cart', audience: cartId });
    announce({ topic: 'orders', audience: cartId });
    announce({ topic: 'catalogue' });
    return checkOut(db, cartId, body, headers[NOT_ORDERED_SINCE]);
  },

  async sendFeedback({ params: { cartId, id }, body, conditions }, { db, announce }) {
    const order = await orders.lock(db, cartId, id);
    checkUnversioned(conditions, { exists: order.feedback !== null });
    checkFeedback(order, body);
    announce({ topic: 'cart', audience: cartId });
    announce({ topic: 'orders', audience: cartId });
    return orders.setFeedback(db, order, body.text);
  },
};
