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

/** A sample of this size is within a tenth of the true share of matches, 999 times in 1,000. */
const SAMPLE_SIZE = 256;
const SAMPLE_ERROR = 0.1;

/** So few matches come before these pages that a sample would cost more than it saves. */
const FIRST_PAGES = 4;

const USERS = '(select total(count) from user_counts)';

/** Left to itself, the planner would follow a filter's index, and sort a third of the users. */
const inOrder = ({ sort }: UserQuery) => sql.raw(`users indexed by users_by_${SORT_COLUMNS[sort]}`);

function conditionsOf(query: UserQuery): Expression<unknown> {
  const words = patternsOf(query.q ?? '').map(
    (pattern) => sql`search_text like (${pattern} || '') escape '!'`,
  );
  return allOf([filtersOf(query), ...words]);
}

/** The `from` and `where` of a search. */
const matching = (query: UserQuery, table: Expression<unknown>) =>
  sql`from ${table} where ${conditionsOf(query)}`;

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

/** How many matches there all but surely are, from a sample that is spread over the ids. */
async function guessAtLeast(db: Db, query: UserQuery): Promise<number> {
  const { matches } = await readRow(
    db,
    sql<{ matches: number | null }>`
    with recursive turns (n) as (select 0 union all select n + 1 from turns limit ${sql.lit(SAMPLE_SIZE)})
    select (avg(${conditionsOf(query)}) - ${SAMPLE_ERROR}) * ${sql.raw(USERS)} as matches from users not indexed
    where id in (select 1 + (n * 2654435761) % (select max(id) from users) from turns)`,
  );
  return Math.max(0, Math.floor(matches ?? 0));
}

/**
 * Reads up to the end of the page, and then counts on from there. Skipping matches is cheaper than
 * gathering them, but if there are fewer than are skipped, nothing tells how many there were.
 */
async function scan(db: Db, query: UserQuery, skipped: number): Promise<Found> {
  const [matches, offset] = [matching(query, inOrder(query)), offsetOf(query)];
  const gathered = await gather(
    db,
    query,
    matches,
    part(offset + query.pageSize - skipped, skipped),
  );
  if (gathered.total === 0 && skipped > 0) return scan(db, query, 0);

  const total = skipped + gathered.total;
  const ids = lastOf(gathered.list, total - offset);
  if (ids.length < query.pageSize) return { ids, total };

  const [column, last] = [sql.ref(SORT_COLUMNS[query.sort]), ids.at(-1)];
  const key = sql`(select ${column} from users where id = ${last})`;
  const after = sql.raw(query.order === 'asc' ? '>' : '<');
  // As one comparison of pairs, it would seek by the first column alone.
  const ties = await count(db, sql`${matches} and ${column} = ${key} and id ${after} ${last}`);
  const rest = await count(db, sql`${matches} and ${column} ${after} ${key}`);
  return { ids, total: total + ties + rest };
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
    return scan(
      db,
      query,
      query.page > FIRST_PAGES ? Math.min(offset, await guessAtLeast(db, query)) : 0,
    );
  },
};
