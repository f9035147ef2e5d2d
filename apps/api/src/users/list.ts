import {
  searchWords,
  sliceOf,
  toCursorPage,
  USERS,
  type CursorPage,
  type Part,
  type User,
} from '@state-lab/shared';
import { sql, type Expression, type RawBuilder, type SqlBool } from 'kysely';
import type { UserPlans, UserSlice } from '../db/database';
import { allOf, type Found } from '../db/lists';
import type { Db } from '../db/tables';
import { COLUMNS } from './store';

/** Each has an index, `users_by_` and its name, that also holds all that a list can filter on. */
export const SORT_COLUMNS = {
  name: 'sort_name',
  email: 'email',
  role: 'role',
  status: 'status',
  age: 'age',
  createdAt: 'created_at',
} as const;

export const orderOf = ({ sort, order }: UserSlice): Expression<unknown> =>
  sql.raw(`${SORT_COLUMNS[sort]} ${order}, id ${order}`);

export const filtersOf = ({ role, status }: UserSlice): Expression<SqlBool> =>
  allOf([...(role ? [sql`role = ${role}`] : []), ...(status ? [sql`status = ${status}`] : [])]);

/** Written out once, since building the columns anew costs as much as running the statement. */
const SELECT = sql.raw(`select ${COLUMNS.join(', ').replace(/ as (\w+)/g, ' as "$1"')} from users`);

export const selectUsers = (query: UserSlice, ids: Expression<unknown>): RawBuilder<User> =>
  sql`${SELECT} where id in (${ids}) order by ${orderOf(query)}`;

async function browse(db: Db, query: UserSlice, plans: UserPlans): Promise<Found<User>> {
  const counted = await sql<{ total: number | null }>`
    select sum(count) as total from user_counts where ${filtersOf(query)}`.execute(db);
  const total = counted.rows[0]?.total ?? 0;
  if (query.offset >= total) return { rows: [], total };
  return { rows: (await selectUsers(query, plans.page(query)).execute(db)).rows, total };
}

export async function listUsers(
  db: Db,
  query: Part<'listUsers', 'query'>,
  plans: UserPlans,
): Promise<CursorPage<User>> {
  const slice = { ...query, ...sliceOf(USERS, query) };
  const isSearch = searchWords(query.q ?? '').length > 0;
  return toCursorPage(
    USERS,
    query,
    await (isSearch ? plans.search(db, slice) : browse(db, slice, plans)),
  );
}
