import {
  emailTaken,
  fold,
  notFound,
  summarize,
  type NewUser,
  type Page,
  type User,
  type UserQuery,
  type UserSummary,
} from '@state-lab/shared';
import type { SampleUser } from '@state-lab/shared/sample-data';
import { sql, type Expression, type SqlBool } from 'kysely';
import { ifDuplicate } from '../db/errors';
import { containsWords, readPage } from '../db/lists';
import type { Db } from '../db/tables';

const COLUMNS = [
  'id',
  'name',
  'email',
  'role',
  'status',
  'gender',
  'age',
  'height',
  'height_unit as heightUnit',
  'bio',
  'created_at as createdAt',
  'version',
] as const;

const SORT_COLUMNS = {
  name: 'sort_name',
  email: 'email',
  role: 'role',
  status: 'status',
  age: 'age',
  createdAt: 'created_at',
} as const;

const toRow = ({ heightUnit, ...fields }: NewUser) => ({
  ...fields,
  height_unit: heightUnit,
  sort_name: fold(fields.name),
  search_text: fold(`${fields.name} ${fields.email}`),
});

const readCounts = (db: Db) => db.selectFrom('user_counts').selectAll().execute();

export async function list(
  db: Db,
  query: UserQuery,
  narrowed?: Expression<SqlBool>,
): Promise<Page<User>> {
  let matching = db.selectFrom('users');
  if (narrowed) matching = matching.where(narrowed);
  if (query.q) matching = matching.where(containsWords('search_text', query.q));
  for (const column of ['role', 'status'] as const) {
    // A planner would follow this column's index and sort a third of the users, when following the
    // sort's index finds a page within a few rows. Appending nothing hides the index from it.
    const value = column === query.sort ? sql.ref(column) : sql`${sql.ref(column)} || ''`;
    if (query[column]) matching = matching.where(value, '=', query[column]);
  }

  const sorted = matching
    .select(COLUMNS)
    .orderBy(SORT_COLUMNS[query.sort], query.order)
    .orderBy('id', query.order);
  if (query.q) return readPage(sorted, query);

  const { role, status } = query;
  const groups = (await readCounts(db)).filter(
    (group) => group.role === (role ?? group.role) && group.status === (status ?? group.status),
  );
  return readPage(sorted, query, summarize(groups).total);
}

export async function summary(db: Db): Promise<UserSummary> {
  return summarize(await readCounts(db));
}

export function get(db: Db, id: number): Promise<User> {
  return db
    .selectFrom('users')
    .select(COLUMNS)
    .where('id', '=', id)
    .executeTakeFirstOrThrow(() => notFound('user'));
}

/** Reads a user and keeps other writers off it. An update that changes nothing locks anywhere. */
export function lock(db: Db, id: number): Promise<User> {
  return db
    .updateTable('users')
    .set(({ ref }) => ({ version: ref('version') }))
    .where('id', '=', id)
    .returning(COLUMNS)
    .executeTakeFirstOrThrow(() => notFound('user'));
}

export function create(db: Db, fields: NewUser): Promise<User> {
  return db
    .insertInto('users')
    .values({ ...toRow(fields), created_at: new Date().toISOString() })
    .returning(COLUMNS)
    .executeTakeFirstOrThrow()
    .catch(ifDuplicate(emailTaken));
}

export async function highestId(db: Db): Promise<number> {
  const last = await db
    .selectFrom('users')
    .select('id')
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst();
  return last?.id ?? 0;
}

/** Skips those whose email address is taken, and returns how many it added. */
export async function createMany(db: Db, users: SampleUser[]): Promise<number> {
  const rows = users.map(({ createdAt, ...fields }) => ({
    ...toRow(fields),
    created_at: createdAt,
  }));
  const result = await db
    .insertInto('users')
    .values(rows)
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirst();
  return Number(result.numInsertedOrUpdatedRows);
}

export function update(db: Db, id: number, fields: NewUser): Promise<User> {
  return db
    .updateTable('users')
    .set((eb) => ({ ...toRow(fields), version: eb('version', '+', 1) }))
    .where('id', '=', id)
    .returning(COLUMNS)
    .executeTakeFirstOrThrow()
    .catch(ifDuplicate(emailTaken));
}

export async function remove(db: Db, id: number): Promise<void> {
  await db.deleteFrom('users').where('id', '=', id).execute();
}
