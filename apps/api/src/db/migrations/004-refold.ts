import { fold, nameKey } from '@state-lab/shared';
import { sql } from 'kysely';
import type { Db } from '../tables';

const BATCH_SIZE = 5000;

async function refoldUsers(db: Db): Promise<void> {
  for (let after: number | undefined = 0; after !== undefined;) {
    const users: { id: number; name: string; email: string; sort_name: string }[] = await db
      .selectFrom('users')
      .select(['id', 'name', 'email', 'sort_name'])
      .where('id', '>', after)
      .orderBy('id')
      .limit(BATCH_SIZE)
      .execute();
    for (const { id, name, email, sort_name } of users) {
      // ASCII folds as it did, and no address so far is anything else.
      if (/^[ -~]*$/.test(name) || fold(name) === sort_name) continue;
      const folded = { sort_name: fold(name), search_text: fold(`${name} ${email}`) };
      await db.updateTable('users').set(folded).where('id', '=', id).execute();
    }
    after = users.at(-1)?.id;
  }
}

interface Named {
  id: number;
  name: string;
  name_key: string;
  parent_id?: number | null;
}

/** Of names that are now the same, one gets the key. The others get it with their id: see namesakes.ts. */
async function rekey(db: Db, table: 'products' | 'categories', rows: Named[]): Promise<void> {
  const setKey = (id: number, name_key: string) =>
    db.updateTable(table).set({ name_key }).where('id', '=', id).execute();
  const claimOf = ({ parent_id, name }: Named) => `${parent_id} ${nameKey(name)}`;
  const stale = rows.filter(({ name, name_key }) => nameKey(name) !== name_key);
  const claimed = new Set(
    rows.filter(({ name, name_key }) => nameKey(name) === name_key).map(claimOf),
  );

  // All step aside first, since one's new key can be another's old one.
  for (const { id, name } of stale) await setKey(id, `${nameKey(name)}\n${id}`);
  for (const row of stale) {
    if (!claimed.has(claimOf(row))) await setKey(row.id, nameKey(row.name));
    claimed.add(claimOf(row));
  }
}

/** Folding leaves out invisible characters and optional vowel marks, and an address has a key. */
export async function refold(db: Db): Promise<void> {
  await refoldUsers(db);

  const products = await db
    .selectFrom('products')
    .select(['id', 'name', 'name_key', 'sort_name'])
    .orderBy('id')
    .execute();
  await rekey(db, 'products', products);
  for (const { id, name, sort_name } of products) {
    if (fold(name) === sort_name) continue;
    await db
      .updateTable('products')
      .set({ sort_name: fold(name) })
      .where('id', '=', id)
      .execute();
  }

  const categories = await db
    .selectFrom('categories')
    .select(['id', 'name', 'name_key', 'parent_id'])
    .orderBy('id')
    .execute();
  await rekey(db, 'categories', categories);

  // Empty where the address is its own key, as every address so far is.
  await db.schema.alterTable('users').addColumn('email_key', 'text').execute();
  await sql`create unique index users_one_address on users (coalesce(email_key, email))`.execute(
    db,
  );
}
