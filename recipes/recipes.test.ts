// @vitest-environment node
// What people copy must be what the app runs, and must run without the app.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(path, 'utf8');
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((path) => `${folder}/${path.replaceAll('\\', '/')}`)
    .filter((path) => /(?<!\.test)\.tsx?$/.test(path));
const importsOf = (path) =>
  [...read(path).matchAll(/ from '([^']+)';/g)].map(([, source]) => source);

const used = new Set(
  ['implementations', 'sync', 'state', 'client']
    .flatMap((folder) => filesIn(`apps/web/src/${folder}`))
    .flatMap(importsOf)
    .flatMap((source) => (source.startsWith('@recipes/') ? `${source.slice(1)}.ts` : [])),
);
for (const path of used) {
  for (const source of importsOf(path).filter((each) => each.startsWith('.'))) {
    used.add(join(path, '..', `${source}.ts`).replaceAll('\\', '/'));
  }
}

test.each(filesIn('recipes'))('the app runs %s, which needs nothing of the app’s', (path) => {
  expect(used).toContain(path);
  expect(importsOf(path).filter((each) => /^(@\/|@state-lab|\.\.\/\.\.)/.test(each))).toEqual([]);
  expect(read('recipes/README.md')).toContain(`](${path.replace('recipes/', '')})`);
});
