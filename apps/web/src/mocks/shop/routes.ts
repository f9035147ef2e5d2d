import {
  checkFeedback,
  checkLineUnchanged,
  checkNotOrdered,
  checkOffer,
  checkQuantity,
  checkUnversioned,
  couponOf,
  IF_QUANTITY,
  NOT_ORDERED_SINCE,
  notFound,
  offsetOf,
  priceCart,
  toOrder,
  type Cart,
  type Input,
  type cartEndpoints,
  type orderEndpoints,
} from '@state-lab/shared';
import type { MockRoutes } from '../bind-routes';
import { announce } from '../changes';
import type { MockData } from '../data';
import type { StoredCart } from './data';

function stored({ carts }: MockData, id: string): StoredCart {
  const cart = carts.get(id) ?? { quantities: new Map<number, number>(), version: 0, orders: [] };
  carts.set(id, cart);
  return cart;
}

function read(data: MockData, id: string): Cart {
  const { quantities, offer, version } = stored(data, id);
  const lines = [...quantities].map(([productId, quantity]) => ({
    product: data.products.get(productId),
    quantity,
  }));
  const coupon = couponOf(offer);
  return { lines, coupon, totals: priceCart(lines, coupon), version };
}

function change(data: MockData, id: string, work: (cart: StoredCart) => unknown): Cart {
  const cart = stored(data, id);
  work(cart);
  cart.version += 1;
  announce(data, { topic: 'cart', audience: id });
  return read(data, id);
}

function setLine(data: MockData, id: string, productId: number, quantity: number): Cart {
  checkQuantity(read(data, id), data.products.get(productId), quantity);
  return change(data, id, ({ quantities }) => quantities.set(productId, quantity));
}

function checkConditions(
  { params, headers, conditions }: Omit<Input<'removeCartItem'>, 'body'>,
  data: MockData,
  wanted: number,
): void {
  const { quantities, orderedVersion = 0 } = stored(data, params.cartId);
  const before = quantities.get(params.productId) ?? 0;
  checkNotOrdered(orderedVersion, headers[NOT_ORDERED_SINCE]);
  checkUnversioned(conditions, { exists: before > 0 });
  checkLineUnchanged(before, wanted, headers[IF_QUANTITY]);
}

export const shopRoutes: MockRoutes<keyof (typeof cartEndpoints & typeof orderEndpoints)> = {
  getCart: ({ params }, data) => read(data, params.cartId),

  addCartItem({ params: { cartId }, body: { productId, quantity } }, data) {
    const before = stored(data, cartId).quantities.get(productId) ?? 0;
    return setLine(data, cartId, productId, before + quantity);
  },

  setCartItem(input, data) {
    const { params, body } = input;
    // A product that has gone is a 404, whatever was seen of its line.
    data.products.get(params.productId);
    checkConditions(input, data, body.quantity);
    return setLine(data, params.cartId, params.productId, body.quantity);
  },

  removeCartItem(input, data) {
    const { cartId, productId } = input.params;
    checkConditions(input, data, 0);
    return change(data, cartId, ({ quantities }) => quantities.delete(productId));
  },

  applyCoupon({ params, body, conditions }, data) {
    const offer = data.offers.find(({ code }) => code === body.code);
    checkOffer(offer);
    checkUnversioned(conditions, { exists: stored(data, params.cartId).offer !== undefined });
    return change(data, params.cartId, (cart) => (cart.offer = offer));
  },

  removeCoupon({ params, conditions }, data) {
    checkUnversioned(conditions, { exists: stored(data, params.cartId).offer !== undefined });
    return change(data, params.cartId, (cart) => delete cart.offer);
  },

  listOrders({ params, query }, data) {
    const { orders } = stored(data, params.cartId);
    const { page, pageSize, order } = query;
    const rest = (order === 'asc' ? orders : orders.toReversed()).slice(offsetOf(query));
    return { items: rest.slice(0, pageSize), page, pageSize, total: orders.length };
  },

  placeOrder({ params, body, headers }, data) {
    checkNotOrdered(stored(data, params.cartId).orderedVersion ?? 0, headers[NOT_ORDERED_SINCE]);
    const cart = read(data, params.cartId);
    const order = { ...toOrder(cart, body), id: ++data.lastOrderId };
    for (const { product, quantity } of cart.lines) {
      data.products.put({
        ...product,
        stock: product.stock - quantity,
        version: product.version + 1,
      });
    }
    change(data, params.cartId, (emptied) => {
      emptied.quantities.clear();
      delete emptied.offer;
      emptied.orders.push(order);
      emptied.orderedVersion = emptied.version + 1;
    });
    announce(data, { topic: 'orders', audience: params.cartId });
    announce(data, { topic: 'catalogue' });
    return order;
  },

  sendFeedback({ params, body, conditions }, data) {
    const order = stored(data, params.cartId).orders.find(({ id }) => id === params.id);
    if (!order) throw notFound('order');
    checkUnversioned(conditions, { exists: order.feedback !== null });
    checkFeedback(order, body);
    order.feedback = body.text;
    announce(data, { topic: 'cart', audience: params.cartId });
    announce(data, { topic: 'orders', audience: params.cartId });
    return order;
  },
};
