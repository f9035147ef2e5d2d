import { sql } from 'kysely';
import type { Dialect } from '../database';
import type { Db } from '../tables';

const counting = (name: string, event: string, rows: 'new' | 'old') => `
  create trigger ${name} after ${event} on users referencing ${rows} table as changed
  for each statement execute function count_users('${rows === 'new' ? 1 : -1}')`;

/**
 * PostgreSQL's writers run at once, so they must not share a counter. Each merges its change with
 * the rows of that group that nobody else holds, and a group's count is the sum of its rows.
 */
const POSTGRES_COUNTS = [
  'drop view user_counts',
  'create table user_counts (role text not null, status text not null, count integer not null)',
  // Without a key, a table that is replicated would refuse deletions.
  'alter table user_counts replica identity full',
  `create function count_users() returns trigger language plpgsql set search_path from current as $$
  begin
    if tg_op = 'TRUNCATE' then
      delete from user_counts;
      return null;
    end if;
    with change as (
      select role, status, count(*) * tg_argv[0]::integer as count from changed group by role, status
    ), taken as (
      delete from user_counts where ctid = any (array(
        select ctid from user_counts where (role, status) in (select role, status from change)
        for update skip locked
      )) returning role, status, count
    )
    insert into user_counts
    select role, status, sum(count) from (table change union all table taken) as parts
    group by role, status;
    return null;
  end $$`,
  counting('user_added', 'insert', 'new'),
  counting('user_deleted', 'delete', 'old'),
  counting('user_changed_from', 'update', 'old'),
  counting('user_changed_to', 'update', 'new'),
  'create trigger users_emptied after truncate on users execute function count_users()',
  'insert into user_counts select role, status, count(*) from users group by role, status',
];

export async function levelLists(db: Db, { name }: Dialect): Promise<void> {
  // Like the index by name, each holds all that a list filters on, so no order has to fetch rows.
  for (const column of ['email', 'role', 'status', 'age', 'created_at']) {
    const columns = new Set([column, 'id', 'role', 'status', 'search_text']);
    await db.schema.dropIndex(`users_by_${column}`).ifExists().execute();
    await db.schema
      .createIndex(`users_by_${column}`)
      .on('users')
      .columns([...columns])
      .execute();
  }

  if (name !== 'postgres') return;
  for (const statement of POSTGRES_COUNTS) await sql.raw(statement).execute(db);
}
