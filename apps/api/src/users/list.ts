import { searchWords, type Page, type User, type UserQuery } from '@state-lab/shared';
import { sql, type Expression, type SqlBool } from 'kysely';
import type { UserPlans } from '../db/database';
import { allOf, offsetOf } from '../db/lists';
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

export const orderOf = ({ sort, order }: Pick<UserQuery, 'sort' | 'order'>): Expression<unknown> =>
  sql.raw(`${SORT_COLUMNS[sort]} ${order}, id ${order}`);

export const filtersOf = ({ role, status }: UserQuery): Expression<SqlBool> =>
  allOf([...(role ? [sql`role = ${role}`] : []), ...(status ? [sql`status = ${status}`] : [])]);

/** Written out once, since building the columns anew costs as much as running the statement. */
const SELECT = sql.raw(`select ${COLUMNS.join(', ').replace(/ as (\w+)/g, ' as "$1"')} from users`);

async function readUsers(db: Db, query: UserQuery, ids: Expression<unknown>): Promise<User[]> {
  return (await sql<User>`${SELECT} where id in (${ids}) order by ${orderOf(query)}`.execute(db))
    .rows;
}

async function browse(db: Db, query: UserQuery, plans: UserPlans): Promise<[User[], number]> {
  const { rows } = await sql<{ total: number | null }>`
    select sum(count) as total from user_counts where ${filtersOf(query)}`.execute(db);
  const total = rows[0]?.total ?? 0;
  return [offsetOf(query) < total ? await readUsers(db, query, plans.page(query)) : [], total];
}

async function search(db: Db, query: UserQuery, plans: UserPlans): Promise<[User[], number]> {
  const { ids, total } = await plans.search(db, query);
  return [ids.length > 0 ? await readUsers(db, query, sql.join(ids)) : [], total];
}

export async function listUsers(db: Db, query: UserQuery, plans: UserPlans): Promise<Page<User>> {
  const read = searchWords(query.q ?? '').length > 0 ? search : browse;
  const [items, total] = await read(db, query, plans);
  return { items, page: query.page, pageSize: query.pageSize, total };
}
