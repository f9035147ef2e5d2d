import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../scripts/temporary-folder';

const REFUSED = {
  'apps/web/src/state/a.ts': '@/ui/format',
  'apps/web/src/ui/users/b.ts': '../../lab/setup',
  'apps/web/src/implementations/query/cart/c.ts': '../../redux/store',
  'apps/web/src/lab/d.ts': '@/mocks/handlers',
  'apps/web/src/mocks/e.ts': '../client/failure',
  'apps/web/src/app/f.ts': '../../../api/src/server',
  'apps/api/src/db/sqlite/g.ts': '../../http/errors',
  'packages/races/src/h.ts': '@state-lab/shared',
  'apps/web/src/implementations/redux-textbook/cart/m.ts': '@/sync/cart',
  'apps/web/src/implementations/usestate/n.ts': '../../sync/retry',
  'apps/web/src/dashboard/o.ts': '@/sync/sync',
  'apps/web/src/ui/cart/p.ts': '@/sync/cart',
  'apps/web/src/state/pagination/s.ts': '../request',
  'apps/web/src/state/hooks/q.ts': '@/sync/cart',
};
const ALLOWED = {
  'apps/web/src/implementations/redux/r.ts': '@/sync/cart',
  'apps/web/src/ui/i.ts': '@/state/request',
  'apps/web/src/app/j.ts': '@/mocks/handlers',
  'apps/web/src/implementations/query/k.ts': '../environment',
  'apps/api/src/http/l.ts': '../db/errors',
};

test('the linter refuses the imports that break the layers, and no others', () => {
  using temporary = temporaryFolder();
  const { folder } = temporary;
  for (const path of ['.oxlintrc.json', 'package.json', 'scripts/lint-imports.js']) {
    cpSync(path, join(folder, path));
  }
  for (const [path, source] of Object.entries({ ...REFUSED, ...ALLOWED })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), `export * from '${source}';`);
  }

  const { stdout } = spawnSync(
    process.execPath,
    [resolve('node_modules/oxlint/bin/oxlint'), '--format=json', 'apps', 'packages'],
    { cwd: folder, encoding: 'utf8' },
  );
  expect(new Set(JSON.parse(stdout).diagnostics.map(({ filename }) => filename))).toEqual(
    new Set(Object.keys(REFUSED)),
  );
});
