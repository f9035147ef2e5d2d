import { existsSync, mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { checkNotNewer, UnsuitableDatabase } from '../migrations';
import { Sqlite, type SqliteConnection } from './driver';

export function connectToFile(path: string): SqliteConnection {
  if (existsSync(path) && statSync(path).size > 0) checkIsOurs(path);
  mkdirSync(dirname(path), { recursive: true });
  const connection = new Sqlite(path);
  connection.pragma('journal_mode = WAL');
  // A commit reaches the disk before it is acknowledged.
  connection.pragma('synchronous = FULL');
  // SQLite's own wait for a lock would stop the whole process.
  connection.pragma('busy_timeout = 0');
  return connection;
}

/** Looks without writing, which even setting the journal mode would do. */
export function checkIsOurs(path: string): void {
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
