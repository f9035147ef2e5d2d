import type { Dialect } from './database';
import { createUsers } from './migrations/001-users';
import { createShop } from './migrations/002-shop';
import { speedUpUsers } from './migrations/003-fast-users';
import { refold } from './migrations/004-refold';
import { levelLists } from './migrations/005-level-lists';
import { markOrderedCarts } from './migrations/006-ordered-carts';
import type { Db } from './tables';

/** Run in this order. A released migration is never edited: add another. */
export const migrations: Record<string, (db: Db, dialect: Dialect) => Promise<void>> = {
  '001-users': createUsers,
  '002-shop': createShop,
  '003-fast-users': speedUpUsers,
  '004-refold': refold,
  '005-level-lists': levelLists,
  '006-ordered-carts': markOrderedCarts,
};

/** A database that must be left as it is. The message follows its name, and says what to do. */
export class UnsuitableDatabase extends Error {}

export function checkNotNewer(applied: string[]): void {
  if (applied.every((name) => Object.hasOwn(migrations, name))) return;
  throw new UnsuitableDatabase(
    'is from a newer release of State Lab. Upgrade, or set DATABASE_URL to another.',
  );
}
