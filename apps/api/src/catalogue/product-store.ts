import {
  fold,
  nameKey,
  nameTaken,
  notFound,
  PRODUCTS,
  sliceOf,
  toCursorPage,
  type CursorPage,
  type NewProduct,
  type Part,
  type Product,
} from '@state-lab/shared';
import { ifDuplicate } from '../db/errors';
import { containsWords, following, orNone, readSlice } from '../db/lists';
import type { Db, RowToWrite } from '../db/tables';
import { checkNoNamesake } from './namesakes';

export const COLUMNS = [
  'products.id',
  'name',
  'category_id as categoryId',
  'price',
  'stock',
  'products.version',
] as const;

/** Optional fields count too, so that one which `COLUMNS` leaves out does not compile. */
type StoredProduct = Required<Product>;

const toRow = ({
  name,
  categoryId,
  price,
  stock,
}: NewProduct): RowToWrite<'products', 'name_key'> => ({
  name,
  category_id: categoryId,
  price,
  stock,
  sort_name: fold(name),
});

export async function list(
  db: Db,
  query: Part<'listProducts', 'query'>,
  categoryIds?: number[],
): Promise<CursorPage<Product>> {
  let matching = db.selectFrom('products');
  if (query.q) matching = matching.where(containsWords('sort_name', query.q));
  if (categoryIds) matching = matching.where('category_id', 'in', orNone(categoryIds));

  const column = query.sort === 'name' ? 'sort_name' : query.sort;
  const sorted = matching.select(COLUMNS).orderBy(column, query.order).orderBy('id', query.order);
  const slice = sliceOf(PRODUCTS, query);
  const found = await readSlice(sorted, slice, following(column, query.order, slice.after));
  return toCursorPage(PRODUCTS, query, found);
}

export function get(db: Db, id: number): Promise<StoredProduct> {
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
const locking = (db: Db) =>
  db.selectFrom('products').select(COLUMNS).orderBy('id').forNoKeyUpdate();

export async function lockAll(db: Db, ids: number[]): Promise<void> {
  await locking(db).where('id', 'in', orNone(ids)).execute();
}

export function lock(db: Db, id: number): Promise<StoredProduct> {
  return locking(db)
    .where('id', '=', id)
    .executeTakeFirstOrThrow(() => notFound('product'));
}

async function claimName(db: Db, name: string): Promise<string> {
  await checkNoNamesake(db, { table: 'products' }, nameKey(name));
  return nameKey(name);
}

export async function create(db: Db, fields: NewProduct): Promise<StoredProduct> {
  return db
    .insertInto('products')
    .values({ ...toRow(fields), name_key: await claimName(db, fields.name) })
    .returning(COLUMNS)
    .executeTakeFirstOrThrow()
    .catch(ifDuplicate(nameTaken));
}

export async function update(db: Db, before: Product, fields: NewProduct): Promise<StoredProduct> {
  // A product may keep its name even if it has a namesake.
  const isRenamed = nameKey(fields.name) !== nameKey(before.name);
  const name_key = isRenamed ? await claimName(db, fields.name) : undefined;
  return db
    .updateTable('products')
    .set((eb) => ({ ...toRow(fields), name_key, version: eb('version', '+', 1) }))
    .where('id', '=', before.id)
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
  await locking(db).where('category_id', 'in', fromCategoryIds).execute();
  await db
    .updateTable('products')
    .set((eb) => ({ category_id: categoryId, version: eb('version', '+', 1) }))
    .where('category_id', 'in', fromCategoryIds)
    .execute();
}

export async function remove(db: Db, id: number): Promise<void> {
  await db.deleteFrom('products').where('id', '=', id).execute();
}
