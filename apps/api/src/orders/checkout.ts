import { checkNotOrdered, toOrder, type Checkout, type Order } from '@state-lab/shared';
import * as carts from '../carts/store';
import * as products from '../catalogue/product-store';
import type { Db } from '../db/tables';
import * as orders from './store';

/**
 * Turns the cart into an order, if it is still what the buyer saw and is all in stock. `db` must
 * be a transaction, so that a refusal changes nothing.
 */
export async function checkOut(
  db: Db,
  cartId: string,
  seen: Checkout,
  notOrderedSince: string | undefined,
): Promise<Order> {
  // If the cart holds any product but these, it is not what the buyer saw, and is refused.
  await products.lockAll(
    db,
    seen.lines.map(({ productId }) => productId),
  );
  const cart = await carts.beginChange(db, cartId);
  checkNotOrdered(await carts.orderedVersion(db, cartId), notOrderedSince);
  // The buyer saw the version before this change.
  const order = toOrder({ ...cart, version: cart.version - 1 }, seen);

  for (const { product, quantity } of cart.lines) {
    await products.takeStock(db, product.id, quantity);
  }
  await carts.markOrdered(db, cartId);
  return orders.create(db, cartId, order);
}
