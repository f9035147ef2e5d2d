import { toOrder, type Checkout, type Order } from '@state-lab/shared';
import * as carts from '../carts/store';
import * as products from '../catalogue/product-store';
import type { Db } from '../db/tables';
import * as orders from './store';

/**
 * Turns the cart into an order, if it is still what the buyer saw and is all in stock. `db` must
 * be a transaction, so that a refusal changes nothing.
 */
export async function checkOut(db: Db, cartId: string, seen: Checkout): Promise<Order> {
  // If the cart holds any product but these, it is not what the buyer saw, and is refused.
  await products.lockAll(
    db,
    seen.lines.map(({ productId }) => productId),
  );
  const cart = await carts.beginChange(db, cartId);
  const order = toOrder(cart, seen);

  for (const { product, quantity } of cart.lines) {
    await products.takeStock(db, product.id, quantity);
  }
  await carts.markOrdered(db, cartId);
  return orders.create(db, cartId, order);
}
