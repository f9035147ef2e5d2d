import { setTimeout } from 'node:timers/promises';
import type { Announcement } from '@state-lab/shared';
import { Kysely, sql, SqliteDialect } from 'kysely';
import { createEvents, type Database } from '../database';
import { codeOf } from '../errors';
import type { Tables } from '../tables';
import { Sqlite, type SqliteConnection, type SqliteStatement } from './driver';
import { connectToFile } from './file';
import { userPlans } from './users';

export const openSqliteFile = (path: string): Database => wrap(connectToFile(path));

/** Fills an in-memory database once, and returns a function that makes copies of it. */
export async function sqliteTemplate(
  fill: (database: Database) => Promise<void>,
): Promise<() => Database> {
  const connection = new Sqlite(':memory:');
  const template = wrap(connection);
  await fill(template);
  const image = connection.serialize();
  await template.close();
  return () => wrap(new Sqlite(image));
}

const MAX_STATEMENTS = 200;

/** Kysely would prepare every statement anew, which costs more than running most of them. */
function cacheStatements(connection: SqliteConnection): (query: string) => SqliteStatement {
  const statements = new Map<string, SqliteStatement>();
  return (query) => {
    // SQLite has no row locks, and needs none: a write has the whole database to itself.
    const statement =
      statements.get(query) ?? connection.prepare(query.replace(/ for no key update$/, ''));
    if (statements.size >= MAX_STATEMENTS) statements.clear();
    statements.set(query, statement);
    return statement;
  };
}

const LOCK_WAIT = 5000;
const LOCK_POLL = 5;

/** Tries again while another program has the lock. Other requests are answered in between. */
async function whenFree<Result>(attempt: () => Promise<Result>): Promise<Result> {
  const deadline = performance.now() + LOCK_WAIT;
  while (true) {
    try {
      return await attempt();
    } catch (error) {
      if (!codeOf(error).startsWith('SQLITE_BUSY') || performance.now() > deadline) throw error;
    }
    await setTimeout(LOCK_POLL);
  }
}

function wrap(connection: SqliteConnection): Database {
  const prepare = cacheStatements(connection);
  const db = new Kysely<Tables>({
    dialect: new SqliteDialect({ database: { prepare, close() {} } }),
  });
  const events = createEvents();

  // Kysely's own transactions take the write lock late, and then fail when another process has
  // written meanwhile.
  const write: Database['write'] = (work) =>
    whenFree(() =>
      db.connection().execute(async (transaction) => {
        connection.exec('begin immediate');
        try {
          const announcements: Announcement[] = [];
          const result = await work(transaction, (each) => announcements.push(each));
          connection.exec('commit');
          for (const each of announcements) events.emit('change', each);
          return result;
        } finally {
          if (connection.inTransaction) connection.exec('rollback');
        }
      }),
    );

  return {
    events,
    userPlans,
    dialect: { name: 'sqlite', id: sql`integer primary key autoincrement`, sortedText: sql`text` },
    read: (work) => whenFree(() => work(db)),
    write,
    migrate: write,
    afterSeeding: () => Promise.resolve(),

    async close() {
      events.emit('closed');
      await db.destroy();
      connection.close();
    },
  };
}
