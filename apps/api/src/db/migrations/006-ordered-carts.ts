import type { Db } from '../tables';

export async function markOrderedCarts(db: Db): Promise<void> {
  await db.schema
    .alterTable('carts')
    .addColumn('ordered_version', 'integer', (column) => column.notNull().defaultTo(0))
    .execute();
}
