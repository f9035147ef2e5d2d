import { existsSync, mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Announcement } from '@state-lab/shared';
import { Kysely, sql, SqliteDialect } from 'kysely';
import { createEvents, type Database } from './database';
import { checkNotNewer, UnsuitableDatabase } from './migrations';
import { Sqlite, type SqliteConnection, type SqliteStatement } from './sqlite-driver';
import { narrowByTrigrams } from './sqlite-search';
import type { Tables } from './tables';

export function openSqliteFile(path: string): Database {
  if (existsSync(path) && statSync(path).size > 0) checkIsOurs(path);
  mkdirSync(dirname(path), { recursive: true });
  const connection = new Sqlite(path);
  connection.pragma('journal_mode = WAL');
  // A commit reaches the disk before it is acknowledged.
  connection.pragma('synchronous = FULL');
  return wrap(connection);
}

/** Looks without writing, which even setting the journal mode would do. */
function checkIsOurs(path: string): void {
  const notOurs = new UnsuitableDatabase(
    'is not a State Lab database. Set DATABASE_URL to another file.',
  );
  // Closing a writable connection would fold in someone else's log. A read-only one would leave
  // a new log behind.
  const connection = new Sqlite(path, { readonly: existsSync(`${path}-wal`) });
  const column = (query: string) => connection.prepare<[], string>(query).pluck().all();
  try {
    const tables = column('select name from sqlite_schema');
    if (tables.includes('state_lab_migrations')) {
      checkNotNewer(column('select name from state_lab_migrations'));
    }
    // With no tables it is a first start that was interrupted, unless it is too short for SQLite.
    else if (tables.length > 0 || statSync(path).size < 512) throw notOurs;
  } catch (error) {
    throw error instanceof Sqlite.SqliteError && error.code === 'SQLITE_NOTADB' ? notOurs : error;
  } finally {
    connection.close();
  }
}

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
    const statement = statements.get(query) ?? connection.prepare(query);
    if (statements.size >= MAX_STATEMENTS) statements.clear();
    statements.set(query, statement);
    return statement;
  };
}

function wrap(connection: SqliteConnection): Database {
  const prepare = cacheStatements(connection);
  const db = new Kysely<Tables>({
    dialect: new SqliteDialect({ database: { prepare, close() {} } }),
  });
  const events = createEvents();
  return {
    db,
    events,
    narrowUserSearch: (search) => narrowByTrigrams(prepare, search),
    dialect: { name: 'sqlite', id: sql`integer primary key autoincrement`, sortedText: sql`text` },

    // A write already has the whole database to itself.
    lockSchema: () => Promise.resolve(),

    // Kysely's own transactions take the write lock late, and then fail instead of waiting when
    // another process has written meanwhile.
    write: (work) =>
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

    async close() {
      events.emit('closed');
      await db.destroy();
      connection.close();
    },
  };
}
