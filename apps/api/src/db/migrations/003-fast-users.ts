import { sql } from 'kysely';
import type { Dialect } from '../database';
import type { Db } from '../tables';

const ADD = `
  insert into user_counts values (new.role, new.status, 1)
    on conflict do update set count = count + 1;
  insert into user_search (rowid, search_text) values (new.id, new.search_text);`;

const TAKE = `
  update user_counts set count = count - 1 where role = old.role and status = old.status;
  insert into user_search (user_search, rowid, search_text) values ('delete', old.id, old.search_text);`;

const COUNTS = 'select role, status, count(*) as count from users group by role, status';

/** Both get `user_counts`, so that the stores need not know which database they are on. */
const STATEMENTS = {
  // Triggers keep the counts, and an index of every three characters, up to date.
  sqlite: [
    'create table user_counts (role text, status text, count integer not null, primary key (role, status))',
    `insert into user_counts ${COUNTS}`,
    `create virtual table user_search using fts5 (
      search_text, content = users, content_rowid = id, tokenize = 'trigram case_sensitive 1')`,
    "insert into user_search (user_search) values ('rebuild')",
    `create trigger user_added after insert on users begin ${ADD} end`,
    `create trigger user_deleted after delete on users begin ${TAKE} end`,
    `create trigger user_changed after update of role, status, search_text on users begin ${TAKE} ${ADD} end`,
  ],
  // Here writers run at once, and would queue or deadlock on shared counters.
  postgres: [`create view user_counts as ${COUNTS}`],
};

export async function speedUpUsers(db: Db, { name }: Dialect): Promise<void> {
  for (const statement of STATEMENTS[name]) await sql.raw(statement).execute(db);

  // With the filters' columns in it, the default order skips rows without fetching them.
  await db.schema.dropIndex('users_by_sort_name').execute();
  await db.schema
    .createIndex('users_by_sort_name')
    .on('users')
    .columns(['sort_name', 'id', 'role', 'status', 'search_text'])
    .execute();
}
