import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Announcement } from '@state-lab/shared';
import Sqlite from 'better-sqlite3';
import { Kysely, sql, SqliteDialect } from 'kysely';
import { createEvents, type Database } from './database';
import type { Tables } from './tables';

export function openSqliteFile(path: string): Database {
  mkdirSync(dirname(path), { recursive: true });
  const connection = new Sqlite(path);
  connection.pragma('journal_mode = WAL');
  // A commit reaches the disk before it is acknowledged.
  connection.pragma('synchronous = FULL');
  return wrap(connection);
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

function wrap(connection: Sqlite.Database): Database {
  const db = new Kysely<Tables>({ dialect: new SqliteDialect({ database: connection }) });
  const events = createEvents();
  return {
    db,
    events,
    types: { id: sql`integer primary key autoincrement`, sortedText: sql`text` },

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
      events.emit('interrupted');
      await db.destroy();
      // Kysely only closes a connection that it has used.
      connection.close();
    },
  };
}
