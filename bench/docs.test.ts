import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { DOCUMENTS, readRecords, withTables } from './tables';

const read = (path) => readFileSync(path, 'utf8');

const pages = [
  'README.md',
  'CHANGELOG.md',
  'recipes/README.md',
  'packages/races/README.md',
  ...['redux-textbook', 'usestate', 'query-textbook', 'rtk-query-textbook'].map(
    (id) => `apps/web/src/implementations/${id}/README.md`,
  ),
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const anchorsOf = (path) =>
  [...read(path).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('every link in %s leads somewhere', (page) => {
  const links = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)];
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the test that docs/testing.md opens with is one that runs', () => {
  const [example] = /^test\(.*?^}\);/ms.exec(read('docs/testing.md'));
  expect(read('apps/web/src/starter/app.test.tsx')).toContain(example);
});

test.each(['books', 'events', 'comments'])(
  'docs/pagination.md has the tested example %s',
  (name) => {
    const example = read(`apps/web/examples/${name}.tsx`).replaceAll('@/state/', './');
    expect(read('docs/pagination.md')).toContain(example);
  },
);

test.each(DOCUMENTS)('the tables in %s are what the benchmark wrote', (path) => {
  const withoutPadding = (text) => text.replace(/[ -]+/g, '');
  expect(read(path)).toContain('<!-- bench:');
  expect(withoutPadding(read(path))).toBe(withoutPadding(withTables(read(path), readRecords())));
});
