import {
  sampleCategories,
  sampleOffers,
  sampleProducts,
  sampleUsers,
} from '@state-lab/shared/sample-data';
import * as coupons from '../carts/coupon-store';
import * as categories from '../catalogue/category-store';
import * as products from '../catalogue/product-store';
import { pruneKeys } from '../idempotency/store';
import * as users from '../users/store';
import type { Database } from './database';
import { checkNotNewer, migrations } from './migrations';
import type { Db } from './tables';

/**
 * Migrates a database, and fills a new one with the sample data. It is one transaction, so a
 * start that is interrupted leaves nothing half done.
 */
export function prepare(database: Database): Promise<void> {
  return database.migrate(async (db) => {
    await db.schema
      .createTable('state_lab_migrations')
      .ifNotExists()
      .addColumn('name', 'text', (column) => column.primaryKey())
      .execute();
    const rows = await db.selectFrom('state_lab_migrations').select('name').execute();
    const applied = rows.map(({ name }) => name);
    checkNotNewer(applied);

    for (const [name, migrate] of Object.entries(migrations)) {
      if (applied.includes(name)) continue;
      await migrate(db, database.dialect);
      await db.insertInto('state_lab_migrations').values({ name }).execute();
    }
    if (applied.length === 0) await loadSampleData(db);

    // Even with nothing to migrate, find out now if the database is read-only.
    await pruneKeys(db);
  });
}

async function loadSampleData(db: Db): Promise<void> {
  await users.createMany(db, sampleUsers());
  // New tables count from 1, so the categories get the ids that the sample data gives them.
  for (const category of sampleCategories()) await categories.create(db, category);
  for (const product of sampleProducts()) await products.create(db, product);
  for (const offer of sampleOffers()) await coupons.create(db, offer);
}
