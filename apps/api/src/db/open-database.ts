import { messageOf, StartupError } from '../startup-error';
import type { Database } from './database';
import { UnsuitableDatabase } from './migrations';
import { openPostgres } from './postgres';
import { prepare } from './prepare';
import { openSqliteFile } from './sqlite';

/** Opens the main database, creating and migrating it as needed. */
export async function openDatabase(url: string): Promise<Database> {
  const isPostgres = /^postgres(ql)?:\/\//i.test(url);
  if (!isPostgres && /:\/\/|^(file|sqlite):/i.test(url)) {
    throw new StartupError('DATABASE_URL must be the path of a SQLite file, or a postgres:// URL.');
  }

  let database: Database | undefined;
  try {
    database = isPostgres ? await openPostgres(url) : openSqliteFile(url);
    await prepare(database);
    return database;
  } catch (error) {
    await database?.close();
    // A URL can hold a password, so it is never printed.
    const name = isPostgres ? 'The PostgreSQL database' : `The database ${JSON.stringify(url)}`;
    if (error instanceof UnsuitableDatabase) throw new StartupError(`${name} ${error.message}`);
    const advice = isPostgres
      ? 'Check that it is running, and check DATABASE_URL.'
      : 'Set DATABASE_URL to a file that you can write.';
    throw new StartupError(`${name} cannot be used (${messageOf(error)}). ${advice}`);
  }
}
