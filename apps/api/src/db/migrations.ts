import type { ColumnTypes } from './database';
import { createUsers } from './migrations/001-users';
import { createShop } from './migrations/002-shop';
import type { Db } from './tables';

/** Run in this order. A released migration is never edited: add another. */
export const migrations: Record<string, (db: Db, types: ColumnTypes) => Promise<void>> = {
  '001-users': createUsers,
  '002-shop': createShop,
};
