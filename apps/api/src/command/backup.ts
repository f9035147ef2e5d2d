import { existsSync } from 'node:fs';
import { kindOf } from '../db/open-database';
import { copySqliteFile } from '../db/sqlite/backup';
import { UnsuitableDatabase } from '../db/migrations';
import { messageOf, StartupError } from '../startup-error';

export function backUp(databaseUrl: string, file: string): void {
  if (kindOf(databaseUrl) === 'postgres') {
    throw new StartupError(
      'backup copies a SQLite database. For PostgreSQL, run: pg_dump "$DATABASE_URL" > backup.sql',
    );
  }
  const [from, to] = [JSON.stringify(databaseUrl), JSON.stringify(file)];
  if (!existsSync(databaseUrl)) {
    throw new StartupError(`There is no database at ${from}. Set DATABASE_URL to the one to copy.`);
  }
  // SQLite would take a log that is left over from another database for the copy's own.
  const taken = [file, `${file}-wal`].find((path) => existsSync(path));
  if (taken) {
    throw new StartupError(`${JSON.stringify(taken)} exists already. Give the copy a new name.`);
  }

  try {
    copySqliteFile(databaseUrl, file);
  } catch (error) {
    if (error instanceof UnsuitableDatabase) {
      throw new StartupError(`The database ${from} ${error.message}`);
    }
    throw new StartupError(`No copy was made at ${to} (${messageOf(error)}).`);
  }
  console.log(`Copied ${from} to ${to}`);
}
