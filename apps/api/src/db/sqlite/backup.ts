import { randomUUID } from 'node:crypto';
import { renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Sqlite } from './driver';
import { checkIsOurs } from './file';

/** More records than a table gains between a backup and its restore. Ids leave room for 200 restores. */
const SKIPPED_IDS = 10_000_000;

/** Copies the database as it is at one moment, while others write. The copy appears only when whole. */
export function copySqliteFile(path: string, destination: string): void {
  checkIsOurs(path);
  const partial = resolve(`${destination}.${randomUUID()}.partial`);
  const connection = new Sqlite(path, { fileMustExist: true });
  try {
    // No more people may read the copy than the original.
    writeFileSync(partial, '', { mode: (statSync(path).mode & 0o777) | 0o600 });
    connection.pragma('synchronous = FULL');
    connection.prepare('vacuum into ?').run(partial);
    skipIds(partial);
    // This fails if the name is taken, where the rename would overwrite.
    writeFileSync(destination, '', { flag: 'wx' });
    renameSync(partial, destination);
  } finally {
    connection.close();
    rmSync(partial, { force: true });
  }
}

/** The original goes on giving out ids, which open pages and waiting changes hold after a restore. */
function skipIds(path: string): void {
  const copy = new Sqlite(path);
  try {
    // A table has no sequence until its first row.
    copy.exec(`
      insert into sqlite_sequence
        select name, 0 from sqlite_schema
        where sql like '%autoincrement%' and name not in (select name from sqlite_sequence);
      update sqlite_sequence set seq = seq + ${SKIPPED_IDS}`);
  } finally {
    copy.close();
  }
}
