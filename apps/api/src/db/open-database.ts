import { messageOf, StartupError } from '../startup-error';
import type { Database } from './database';
import { prepare } from './prepare';
import { openSqliteFile } from './sqlite';

/** Opens the main database, creating and migrating it as needed. */
export async function openDatabase(url: string): Promise<Database> {
  let database: Database | undefined;
  try {
    database = openSqliteFile(url);
    await prepare(database);
    return database;
  } catch (error) {
    await database?.close();
    throw new StartupError(
      `Cannot use the database ${JSON.stringify(url)} (${messageOf(error)}). Set DATABASE_URL to a file that you can write.`,
    );
  }
}
