import { nameTaken } from '@state-lab/shared';
import { sql } from 'kysely';
import type { Db } from '../db/tables';

type Scope = { table: 'products' } | { table: 'categories'; parentId: number | null };

/**
 * The unique index misses one case. Where a new folding made several names the same, all but one
 * were given the key, a line break and their id, and they still hold the name once that one goes.
 */
export async function checkNoNamesake(db: Db, scope: Scope, key: string): Promise<void> {
  let namesakes = db
    .selectFrom(scope.table)
    .select('id')
    .where('name_key', '=', sql<string>`${`${key}\n`} || id`);
  if (scope.table === 'categories') namesakes = namesakes.where('parent_id', '=', scope.parentId);
  if (await namesakes.executeTakeFirst()) throw nameTaken();
}
