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

export function list(db: Db, query: UserQuery): Promise<Page<User>> {
  let matching = db.selectFrom('users');
  if (query.q) matching = matching.where(containsWords('search_text', query.q));
  if (query.role) matching = matching.where('role', '=', query.role);
  if (query.status) matching = matching.where('status', '=', query.status);

  const sorted = matching
    .select(COLUMNS)
    .orderBy(SORT_COLUMNS[query.sort], query.order)
    .orderBy('id', query.order);
  return readPage(sorted, query);
}

export async function summary(db: Db): Promise<UserSummary> {
  const groups = await db
    .selectFrom('users')
    .select(({ fn }) => ['role', 'status', fn.countAll<number>().as('count')])
    .groupBy(['role', 'status'])
    .execute();
  return summarize(groups);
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

export async function remove(db: Db, id: number): Promise<boolean> {
  const { numDeletedRows } = await db.deleteFrom('users').where('id', '=', id).executeTakeFirst();
  return numDeletedRows > 0;
}
