import { randomUUID } from 'node:crypto';
import { renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Sqlite } from './driver';
import { checkIsOurs } from './file';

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
    // This fails if the name is taken, where the rename would overwrite.
    writeFileSync(destination, '', { flag: 'wx' });
    renameSync(partial, destination);
  } finally {
    connection.close();
    rmSync(partial, { force: true });
  }
}
