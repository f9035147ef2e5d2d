import type { Logger } from 'pino';
import { messageOf, StartupError } from '../startup-error';
import type { Database, Dialect } from './database';
import { UnsuitableDatabase } from './migrations';
import { withOutageLog } from './outage-log';
import { openPostgres } from './postgres/open';
import { prepare } from './prepare';
import { openSqliteFile } from './sqlite/open';

export function kindOf(url: string): Dialect['name'] {
  if (/^postgres(ql)?:\/\//i.test(url)) return 'postgres';
  if (!/:\/\/|^(file|sqlite):/i.test(url)) return 'sqlite';
  throw new StartupError('DATABASE_URL must be the path of a SQLite file, or a postgres:// URL.');
}

/** Opens the main database, creating and migrating it as needed. */
export async function openDatabase(url: string, logger: Logger): Promise<Database> {
  const isPostgres = kindOf(url) === 'postgres';
  let database: Database | undefined;
  try {
    database = isPostgres ? await openPostgres(url, logger) : openSqliteFile(url);
    await prepare(database);
    return withOutageLog(database, logger);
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
