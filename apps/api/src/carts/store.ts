import { couponOf, priceCart, type Cart } from '@state-lab/shared';
import { COLUMNS as PRODUCT_COLUMNS } from '../catalogue/product-store';
import type { Db } from '../db/tables';
import * as coupons from './coupon-store';

export async function get(db: Db, id: string): Promise<Cart> {
  // Read before the lines, so that a write in between can only make the version too low, and
  // never pass old lines off as new.
  const cart = await db.selectFrom('carts').selectAll().where('id', '=', id).executeTakeFirst();
  const rows = await db
    .selectFrom('cart_lines')
    .innerJoin('products', 'products.id', 'product_id')
    .select([...PRODUCT_COLUMNS, 'quantity'])
    .where('cart_id', '=', id)
    .orderBy('position')
    .execute();

  const lines = rows.map(({ quantity, ...product }) => ({ product, quantity }));
  const coupon = cart?.coupon_code ? couponOf(await coupons.find(db, cart.coupon_code)) : null;
  return { lines, coupon, totals: priceCart(lines, coupon), version: cart?.version ?? 0 };
}

/** Every change starts here: it makes the cart if need be, locks it, and raises its version. */
export async function beginChange(db: Db, id: string): Promise<Cart> {
  await db
    .insertInto('carts')
    .values({ id, version: 1 })
    .onConflict((conflict) =>
      conflict.column('id').doUpdateSet((eb) => ({ version: eb('carts.version', '+', 1) })),
    )
    .execute();
  return get(db, id);
}

/** `position` only counts for a new line. */
export async function setLine(
  db: Db,
  id: string,
  line: { productId: number; quantity: number; position: number },
): Promise<void> {
  const { productId, quantity, position } = line;
  await db
    .insertInto('cart_lines')
    .values({ cart_id: id, product_id: productId, quantity, position })
    .onConflict((conflict) => conflict.columns(['cart_id', 'product_id']).doUpdateSet({ quantity }))
    .execute();
}

export async function removeLine(db: Db, id: string, productId: number): Promise<void> {
  await db
    .deleteFrom('cart_lines')
    .where('cart_id', '=', id)
    .where('product_id', '=', productId)
    .execute();
}

export async function setCoupon(db: Db, id: string, code: string | null): Promise<void> {
  await db.updateTable('carts').set({ coupon_code: code }).where('id', '=', id).execute();
}

export async function markOrdered(db: Db, id: string): Promise<void> {
  await db.deleteFrom('cart_lines').where('cart_id', '=', id).execute();
  await db
    .updateTable('carts')
    .set((eb) => ({ coupon_code: null, ordered_version: eb.ref('version') }))
    .where('id', '=', id)
    .execute();
}

export async function orderedVersion(db: Db, id: string): Promise<number> {
  const cart = await db
    .selectFrom('carts')
    .select('ordered_version')
    .where('id', '=', id)
    .executeTakeFirst();
  return cart?.ordered_version ?? 0;
}

/** Returns the ids of the carts that held the product. */
export async function removeFromAll(db: Db, productId: number): Promise<string[]> {
  const holders = db.selectFrom('cart_lines').select('cart_id').where('product_id', '=', productId);
  const locked = await db
    .selectFrom('carts')
    .select('id')
    .where('id', 'in', holders)
    .orderBy('id')
    .forNoKeyUpdate()
    .execute();
  await db
    .updateTable('carts')
    .set((eb) => ({ version: eb('version', '+', 1) }))
    .where('id', 'in', holders)
    .execute();
  await db.deleteFrom('cart_lines').where('product_id', '=', productId).execute();
  return locked.map(({ id }) => id);
}
