import type { User } from '@state-lab/shared';
import { sql, type Expression } from 'kysely';
import pg from 'pg';
import type { Logger } from 'pino';
import { messageOf } from '../../startup-error';
import { filtersOf, orderOf, selectUsers, SORT_COLUMNS } from '../../users/list';
import type { UserPlans, UserSlice } from '../database';
import { beyond, containsWords, following, type Found } from '../lists';
import type { Db } from '../tables';

/** A subscript has to fit an integer, and no array is this long. */
const PAST_ANY_END = 2 ** 30;

function startOf(query: UserSlice): Expression<unknown> {
  const { sort, order, after } = query;
  // Beside a filter on the sorted column, a comparison of pairs would read from the first of the ties.
  if (after && (sort === 'role' || sort === 'status') && query[sort] === after.key) {
    return sql`id ${beyond(order)} ${after.id}`;
  }
  return following(SORT_COLUMNS[sort], order, after);
}

const idsOf = (query: UserSlice, conditions: Expression<unknown>) => sql<number>`
  select id from users where ${conditions} and ${startOf(query)}
  order by ${orderOf(query)} limit ${query.limit} offset ${query.offset}`;

export const userPlans: UserPlans = {
  page: (query) => idsOf(query, filtersOf(query)),

  async search(db, query) {
    const conditions = sql`${containsWords('search_text', query.q ?? '')} and ${filtersOf(query)}`;
    const offset = Math.min(query.offset, PAST_ANY_END);
    // Given a limit, the planner would follow the sort's index in the hope of early matches, and then
    // read the users again for the total. For a page, an array of all the ids gives both.
    const found = query.after
      ? sql`select array(${idsOf(query, conditions)}) as ids, count(*) as total from users where ${conditions}`
      : sql`
        with matches as materialized (
          select array(select id from users where ${conditions} order by ${orderOf(query)}) as ids
        )
        select ids[${offset + 1} : ${offset + query.limit}], cardinality(ids) as total from matches`;
    // In the same statement, since a row that was deleted in between would look like the list's end.
    const { rows } = await sql<Found<User>>`
      select to_json(array(select page from (${selectUsers(query, sql`select unnest(ids)`)}) as page)) as rows, total
      from (${found}) as found`.execute(db);
    return rows[0] ?? { rows: [], total: 0 };
  },
};

/**
 * Speeds up searches, where the extension can be had. It is no migration, because the answers are
 * the same without it, and each start tries again.
 */
export async function indexTrigrams(transaction: Db, logger: Logger): Promise<void> {
  const run = (statement: string) => sql.raw(statement).execute(transaction);
  // Even `create index if not exists` would wait for every write under way.
  if ((await run("select where to_regclass('users_by_trigram') is not null")).rows.length > 0) {
    return;
  }

  await run('savepoint trigrams');
  try {
    await run('create extension if not exists pg_trgm');
    // Every search reads the entries that are not yet merged, so few may be left waiting.
    await run(`create index users_by_trigram on users using gin (search_text gin_trgm_ops)
      with (gin_pending_list_limit = 256)`);
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error;
    await run('rollback to savepoint trigrams');
    logger.warn({ reason: messageOf(error) }, 'Without pg_trgm, each search reads every user');
  }
}
