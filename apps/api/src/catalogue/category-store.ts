import { nameKey, nameTaken, type Category } from '@state-lab/shared';
import { ifDuplicate } from '../db/errors';
import type { Db } from '../db/tables';
import { checkNoNamesake } from './namesakes';

const COLUMNS = ['id', 'parent_id as parentId', 'name'] as const;

export function list(db: Db): Promise<Category[]> {
  return db.selectFrom('categories').select(COLUMNS).orderBy('id').execute();
}

/** Reads the tree and keeps other writers off it. The root's row stands for the whole. */
export async function lockTree(db: Db): Promise<Category[]> {
  await db
    .selectFrom('categories')
    .select('id')
    .where('parent_id', 'is', null)
    .forNoKeyUpdate()
    .execute();
  return list(db);
}

export async function create(db: Db, { parentId, name }: Omit<Category, 'id'>): Promise<Category> {
  await checkNoNamesake(db, { table: 'categories', parentId }, nameKey(name));
  return db
    .insertInto('categories')
    .values({ parent_id: parentId, name, name_key: nameKey(name) })
    .returning(COLUMNS)
    .executeTakeFirstOrThrow()
    .catch(ifDuplicate(nameTaken));
}

export async function removeAll(db: Db, ids: number[]): Promise<void> {
  await db.deleteFrom('categories').where('id', 'in', ids).execute();
}
