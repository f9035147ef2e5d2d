import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pino } from 'pino';
import { expect, onTestFinished, test } from 'vitest';
import { openDatabase } from './open-database';

// `Tables` is only a type, so the compiler is asked whether the migrated database's columns fit it.
test('the migrations make the tables and columns that tables.ts describes, and no others', async () => {
  const database = await openDatabase(':memory:', pino({ level: 'silent' }));
  onTestFinished(() => database.close());
  const tables = (await database.read((db) => db.introspection.getTables()))
    // SQLite's search index is only reached through raw SQL.
    .filter(({ name }) => !name.startsWith('user_search'))
    .map(({ name, columns }) => [
      name,
      Object.fromEntries(columns.map((each) => [each.name, true])),
    ]);

  const folder = mkdtempSync(join(tmpdir(), 'tables-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(
    join(folder, 'migrated.ts'),
    `import type { Tables } from ${JSON.stringify(fileURLToPath(new URL('tables', import.meta.url)))};
    type Described = { [Table in keyof Tables]: Record<keyof Tables[Table], true> };
    export const migrated: Described = ${JSON.stringify(Object.fromEntries(tables), null, 2)};`,
  );
  const options = '--ignoreConfig --noEmit --strict --skipLibCheck --module preserve';
  const { status, stdout } = spawnSync(
    `npx --no -- tsc ${options} "${join(folder, 'migrated.ts')}"`,
    {
      shell: true,
      encoding: 'utf8',
    },
  );
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
