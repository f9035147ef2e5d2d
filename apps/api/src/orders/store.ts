import { notFound, offsetOf, type Order, type OrderQuery, type Output } from '@state-lab/shared';
import type { Selectable } from 'kysely';
import { readSlice } from '../db/lists';
import type { Db, Tables } from '../db/tables';

async function withLines(db: Db, row: Selectable<Tables['orders']>): Promise<Order> {
  const { id, subtotal, discount, feedback } = row;
  const lines = await db
    .selectFrom('order_lines')
    .select(['product_id as productId', 'name', 'price', 'quantity'])
    .where('order_id', '=', id)
    .orderBy('position')
    .execute();
  const totals = { subtotal, discount, total: subtotal - discount };
  return { id, lines, couponCode: row.coupon_code, totals, feedback, createdAt: row.created_at };
}

export async function list(
  db: Db,
  cartId: string,
  query: OrderQuery,
): Promise<Output<'listOrders'>> {
  // One cart's orders are placed one at a time, so their ids are in order of time.
  const sorted = db
    .selectFrom('orders')
    .selectAll()
    .where('cart_id', '=', cartId)
    .orderBy('id', query.order);
  const { page, pageSize } = query;
  const { rows, total } = await readSlice(sorted, { offset: offsetOf(query), limit: pageSize });
  return { items: await Promise.all(rows.map((row) => withLines(db, row))), page, pageSize, total };
}

export async function create(db: Db, cartId: string, order: Omit<Order, 'id'>): Promise<Order> {
  const { subtotal, discount } = order.totals;
  const { id } = await db
    .insertInto('orders')
    .values({
      cart_id: cartId,
      coupon_code: order.couponCode,
      subtotal,
      discount,
      created_at: order.createdAt,
    })
    .returning('id')
    .executeTakeFirstOrThrow();

  const lines = order.lines.map(({ productId, ...line }, position) => ({
    ...line,
    order_id: id,
    product_id: productId,
    position,
  }));
  await db.insertInto('order_lines').values(lines).execute();
  return { id, ...order };
}

export async function lock(db: Db, cartId: string, id: number): Promise<Order> {
  const row = await db
    .selectFrom('orders')
    .selectAll()
    .where('id', '=', id)
    .where('cart_id', '=', cartId)
    .forNoKeyUpdate()
    .executeTakeFirstOrThrow(() => notFound('order'));
  return withLines(db, row);
}

export async function setFeedback(db: Db, order: Order, feedback: string): Promise<Order> {
  await db.updateTable('orders').set({ feedback }).where('id', '=', order.id).execute();
  return { ...order, feedback };
}
