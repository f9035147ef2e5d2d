import { sql } from 'kysely';
import pg from 'pg';
import type { Logger } from 'pino';
import { messageOf } from '../../startup-error';
import { filtersOf, orderOf } from '../../users/list';
import type { UserPlans } from '../database';
import { containsWords, offsetOf } from '../lists';
import type { Db } from '../tables';

/** A subscript has to fit an integer, and no array is this long. */
const PAST_ANY_END = 2 ** 30;

export const userPlans: UserPlans = {
  page: (query) => sql`
    select id from users where ${filtersOf(query)}
    order by ${orderOf(query)} limit ${query.pageSize} offset ${offsetOf(query)}`,

  // Given a limit, the planner would follow the sort's index in the hope of early matches, and then
  // read the users again for the total. An array of all the ids gives both.
  async search(db, query) {
    const offset = Math.min(offsetOf(query), PAST_ANY_END);
    const { rows } = await sql<{ ids: number[]; total: number }>`
      with found as materialized (
        select array(
          select id from users
          where ${containsWords('search_text', query.q ?? '')} and ${filtersOf(query)}
          order by ${orderOf(query)}
        ) as ids
      )
      select ids[${offset + 1} : ${offset + query.pageSize}], cardinality(ids) as total from found`.execute(
      db,
    );
    return rows[0] ?? { ids: [], total: 0 };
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
