// SQLite plans a statement again whenever a limit or a pattern is bound to it. So that each is
// planned once, they are given here as expressions: `? + 0` and `? || ''`.
import { searchWords, type UserQuery } from '@state-lab/shared';
import { sql, type Expression, type RawBuilder } from 'kysely';
import { filtersOf, orderOf, SORT_COLUMNS } from '../../users/list';
import type { UserPlans } from '../database';
import { allOf, offsetOf, patternsOf } from '../lists';
import type { Db } from '../tables';

type Found = Awaited<ReturnType<UserPlans['search']>>;

/** A trigram index cannot find anything shorter. */
const INDEXED_WORD = /^.{3}/su;

/** Beyond this share of the users, fetching matches one by one is slower than reading them all. */
const MAX_INDEXED_SHARE = 1 / 20;

/** Beyond this share, gathering the ids up to a page costs more than coming from the other end. */
const MAX_GATHERED_SHARE = 2 / 3;

const USERS = '(select total(count) from user_counts)';

/** Left to itself, the planner would follow a filter's index, and sort a third of the users. */
const inOrder = ({ sort }: UserQuery) => sql.raw(`users indexed by users_by_${SORT_COLUMNS[sort]}`);

/** The `from` and `where` of a search. */
function matching(query: UserQuery, table: Expression<unknown>): RawBuilder<unknown> {
  const words = patternsOf(query.q ?? '').map(
    (pattern) => sql`search_text like (${pattern} || '') escape '!'`,
  );
  return sql`from ${table} where ${filtersOf(query)} and ${allOf(words)}`;
}

async function readRow<Row>(db: Db, query: RawBuilder<Row>): Promise<Row> {
  // It is only given aggregates, which always have a row.
  return (await query.execute(db)).rows[0]!;
}

async function count(db: Db, matches: Expression<unknown>): Promise<number> {
  return (await readRow(db, sql<{ total: number }>`select count(*) as total ${matches}`)).total;
}

/** With no limit at all, SQLite sorts in a quicker way. */
const WHOLE = sql``;
const part = (limit: number, offset = 0) => sql`limit ${limit} + 0 offset ${offset}`;

/** The matches' ids in order. They come as one string, which is far cheaper than rows. */
function gather(
  db: Db,
  query: UserQuery,
  matches: Expression<unknown>,
  limit: Expression<unknown>,
) {
  return readRow(
    db,
    sql<{ total: number; list: string | null }>`
    select count(*) as total, group_concat(id) as list
    from (select id ${matches} order by ${orderOf(query)} ${limit})`,
  );
}

/** The last few ids of a list, without splitting all of it. An id has at most ten digits. */
const lastOf = (list: string | null, few: number): number[] =>
  list && few > 0
    ? list
        .slice(-11 * few)
        .split(',')
        .slice(-few)
        .map(Number)
    : [];

/** The matches that the full-text index finds, unless there are too many for it to help. */
async function narrow(db: Db, query: UserQuery): Promise<Expression<unknown> | undefined> {
  const phrases = searchWords(query.q ?? '')
    .filter((word) => INDEXED_WORD.test(word))
    .map((word) => `"${word.replaceAll('"', '""')}"`);
  if (phrases.length === 0) return undefined;

  const limit = sql.raw(`(100 + cast(${USERS} * ${MAX_INDEXED_SHARE} as integer))`);
  const { isFew, list } = await readRow(
    db,
    sql<{ isFew: number; list: string }>`
    select count(*) < ${limit} as isFew, json_group_array(rowid) as list
    from (select rowid from user_search(${phrases.join(' ')}) limit ${limit})`,
  );
  if (!isFew) return undefined;
  return sql`${matching(query, sql`users not indexed`)} and id in (select value from json_each(${list}))`;
}

/** Reads up to the end of the page, and then counts on from there. */
async function fromTheStart(db: Db, query: UserQuery): Promise<Found> {
  const [matches, offset] = [matching(query, inOrder(query)), offsetOf(query)];
  const { total, list } = await gather(db, query, matches, part(offset + query.pageSize));
  const ids = lastOf(list, total - offset);
  if (ids.length < query.pageSize) return { ids, total };

  const [column, last] = [sql.ref(SORT_COLUMNS[query.sort]), ids.at(-1)];
  const key = sql`(select ${column} from users where id = ${last})`;
  const after = sql.raw(query.order === 'asc' ? '>' : '<');
  // As one comparison of pairs, it would seek by the first column alone.
  const ties = await count(db, sql`${matches} and ${column} = ${key} and id ${after} ${last}`);
  const rest = await count(db, sql`${matches} and ${column} ${after} ${key}`);
  return { ids, total: total + ties + rest };
}

async function fromTheEnd(db: Db, query: UserQuery): Promise<Found> {
  const total = await count(db, matching(query, sql`users`));
  const left = total - offsetOf(query);
  if (left <= 0) return { ids: [], total };
  const size = Math.min(left, query.pageSize);
  const order = query.order === 'asc' ? 'desc' : 'asc';
  const { list } = await gather(
    db,
    { ...query, order },
    matching(query, inOrder(query)),
    part(size, left - size),
  );
  return { ids: lastOf(list, size), total };
}

export const userPlans: UserPlans = {
  page: (query) => sql`
    select id from ${inOrder(query)} where ${filtersOf(query)}
    order by ${orderOf(query)} ${part(query.pageSize, offsetOf(query))}`,

  async search(db, query) {
    const offset = offsetOf(query);
    const few = await narrow(db, query);
    if (few) {
      const { total, list } = await gather(db, query, few, WHOLE);
      return { ids: lastOf(list, total - offset).slice(0, query.pageSize), total };
    }
    const { users } = await readRow(db, sql.raw<{ users: number }>(`select ${USERS} as users`));
    return offset > users * MAX_GATHERED_SHARE ? fromTheEnd(db, query) : fromTheStart(db, query);
  },
};
