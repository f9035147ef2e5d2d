import {
  fold,
  nameKey,
  nameTaken,
  notFound,
  type NewProduct,
  type Page,
  type Product,
  type ProductQuery,
} from '@state-lab/shared';
import { ifDuplicate } from '../db/errors';
import { containsWords, readPage } from '../db/lists';
import type { Db } from '../db/tables';

export const COLUMNS = [
  'products.id',
  'name',
  'category_id as categoryId',
  'price',
  'stock',
  'products.version',
] as const;

const toRow = ({ name, categoryId, price, stock }: NewProduct) => ({
  name,
  category_id: categoryId,
  price,
  stock,
  name_key: nameKey(name),
  sort_name: fold(name),
});

export function list(db: Db, query: ProductQuery, categoryIds?: number[]): Promise<Page<Product>> {
  let matching = db.selectFrom('products');
  if (query.q) matching = matching.where(containsWords('sort_name', query.q));
  // PostgreSQL refuses an empty list, and no category has the id 0.
  if (categoryIds) matching = matching.where('category_id', 'in', [0, ...categoryIds]);

  const sorted = matching
    .select(COLUMNS)
    .orderBy(query.sort === 'name' ? 'sort_name' : query.sort, query.order)
    .orderBy('id', query.order);
  return readPage(sorted, query);
}

export function get(db: Db, id: number): Promise<Product> {
  return db
    .selectFrom('products')
    .select(COLUMNS)
    .where('id', '=', id)
    .executeTakeFirstOrThrow(() => notFound('product'));
}

/**
 * Keeps other writers off these products. Every write takes its locks in one order, so that none
 * can deadlock: the category tree, then products by id, then carts by id.
 */
export async function lockAll(db: Db, ids: number[]): Promise<void> {
  // One statement for them all would lock them in whatever order it found them.
  for (const id of ids.toSorted((a, b) => a - b)) {
    await db
      .updateTable('products')
      .set(({ ref }) => ({ version: ref('version') }))
      .where('id', '=', id)
      .execute();
  }
}

export async function lock(db: Db, id: number): Promise<Product> {
  await lockAll(db, [id]);
  return get(db, id);
}

export function create(db: Db, fields: NewProduct): Promise<Product> {
  return db
    .insertInto('products')
    .values(toRow(fields))
    .returning(COLUMNS)
    .executeTakeFirstOrThrow()
    .catch(ifDuplicate(nameTaken));
}

export function update(db: Db, id: number, fields: NewProduct): Promise<Product> {
  return db
    .updateTable('products')
    .set((eb) => ({ ...toRow(fields), version: eb('version', '+', 1) }))
    .where('id', '=', id)
    .returning(COLUMNS)
    .executeTakeFirstOrThrow()
    .catch(ifDuplicate(nameTaken));
}

export async function takeStock(db: Db, id: number, quantity: number): Promise<void> {
  await db
    .updateTable('products')
    .set((eb) => ({ stock: eb('stock', '-', quantity), version: eb('version', '+', 1) }))
    .where('id', '=', id)
    .execute();
}

export async function move(db: Db, fromCategoryIds: number[], categoryId: number): Promise<void> {
  const moving = await db
    .selectFrom('products')
    .select('id')
    .where('category_id', 'in', fromCategoryIds)
    .execute();
  await lockAll(
    db,
    moving.map(({ id }) => id),
  );
  await db
    .updateTable('products')
    .set((eb) => ({ category_id: categoryId, version: eb('version', '+', 1) }))
    .where('category_id', 'in', fromCategoryIds)
    .execute();
}

export async function remove(db: Db, id: number): Promise<void> {
  await db.deleteFrom('products').where('id', '=', id).execute();
}
