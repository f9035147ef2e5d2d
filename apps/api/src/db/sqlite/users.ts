// SQLite plans a statement again whenever a limit or a pattern is bound to it. So that each is
// planned once, they are given here as expressions: `? + 0` and `? || ''`.
import { searchWords } from '@state-lab/shared';
import { sql, type Expression, type RawBuilder } from 'kysely';
import { filtersOf, orderOf, selectUsers, SORT_COLUMNS } from '../../users/list';
import type { UserPlans, UserSlice } from '../database';
import { allOf, beyond, following, patternsOf } from '../lists';
import type { Db } from '../tables';

interface FoundIds {
  ids: number[];
  total: number;
}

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
const inOrder = ({ sort }: UserSlice) => sql.raw(`users indexed by users_by_${SORT_COLUMNS[sort]}`);

function conditionsOf(query: UserSlice): Expression<unknown> {
  const words = patternsOf(query.q ?? '').map(
    (pattern) => sql`search_text like (${pattern} || '') escape '!'`,
  );
  return allOf([filtersOf(query), ...words]);
}

/** The `from` and `where` of a search. */
const matching = (query: UserSlice, table: Expression<unknown>) =>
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

/** The matches after a position: its ties, then the rest. A comparison of pairs would seek by the first alone. */
function rangesAfter(
  query: UserSlice,
  matches: Expression<unknown>,
  { key, id }: { key: unknown; id: unknown },
) {
  const [column, after] = [sql.ref(SORT_COLUMNS[query.sort]), beyond(query.order)];
  return [
    sql`${matches} and ${column} = ${key} and id ${after} ${id}`,
    sql`${matches} and ${column} ${after} ${key}`,
  ] as const;
}

function idsOf(query: UserSlice, matches: Expression<unknown>): RawBuilder<number> {
  const slice = sql`order by ${orderOf(query)} ${part(query.limit, query.offset)}`;
  if (!query.after) return sql`select id ${matches} ${slice}`;
  const [ties, rest] = rangesAfter(query, matches, query.after);
  const select = sql.raw(`select id, ${SORT_COLUMNS[query.sort]}`);
  return sql`select id from (${select} ${ties} union all ${select} ${rest} ${slice})`;
}

/** The ids from any cursor on, in order. They come as one string, which is far cheaper than rows. */
function gather(
  db: Db,
  query: UserSlice,
  matches: Expression<unknown>,
  limit: Expression<unknown>,
) {
  const column = SORT_COLUMNS[query.sort];
  return readRow(
    db,
    sql<{ total: number; list: string | null }>`
    select count(*) as total, group_concat(id) filter (where ${following(column, query.order, query.after)}) as list
    from (select id ${sql.raw(query.after ? `, ${column}` : '')} ${matches} order by ${orderOf(query)} ${limit})`,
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
async function narrow(db: Db, query: UserSlice): Promise<Expression<unknown> | undefined> {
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
async function guessAtLeast(db: Db, query: UserSlice): Promise<number> {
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
async function scan(db: Db, query: UserSlice, skipped: number): Promise<FoundIds> {
  const [matches, { offset, limit }] = [matching(query, inOrder(query)), query];
  const gathered = await gather(db, query, matches, part(offset + limit - skipped, skipped));
  if (gathered.total === 0 && skipped > 0) return scan(db, query, 0);

  const total = skipped + gathered.total;
  const ids = lastOf(gathered.list, total - offset);
  if (ids.length < limit) return { ids, total };

  const id = ids.at(-1);
  const key = sql`(select ${sql.ref(SORT_COLUMNS[query.sort])} from users where id = ${id})`;
  const [ties, rest] = rangesAfter(query, matches, { key, id });
  return { ids, total: total + (await count(db, ties)) + (await count(db, rest)) };
}

async function findIds(db: Db, query: UserSlice): Promise<FoundIds> {
  const { after, offset, limit } = query;
  const few = await narrow(db, query);
  if (few) {
    const { total, list } = await gather(db, query, few, WHOLE);
    return {
      ids:
        list
          ?.split(',', Math.min(offset + limit, total))
          .slice(offset)
          .map(Number) ?? [],
      total,
    };
  }
  if (after) {
    const matches = matching(query, inOrder(query));
    const { rows } = await idsOf(query, matches).$castTo<{ id: number }>().execute(db);
    return { ids: rows.map(({ id }) => id), total: await count(db, matches) };
  }
  const isDeep = offset > (FIRST_PAGES - 1) * limit;
  return scan(db, query, isDeep ? Math.min(offset, await guessAtLeast(db, query)) : 0);
}

export const userPlans: UserPlans = {
  page: (query) => idsOf(query, sql`from ${inOrder(query)} where ${filtersOf(query)}`),

  async search(db, query) {
    const { ids, total } = await findIds(db, query);
    if (ids.length === 0) return { rows: [], total };
    return { rows: (await selectUsers(query, sql.join(ids)).execute(db)).rows, total };
  },
};
