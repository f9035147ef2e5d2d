// @vitest-environment node
// Holds every recipe to what makes it easy to copy.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';

const PAGINATION = '../../apps/web/src/state/pagination';
const REDUX = '@reduxjs/toolkit';
const RACES = '@state-lab/races/msw';
const TEST_TOOLS = ['vitest', 'msw', 'msw/node', RACES];
const LIBRARIES = {
  any: [],
  react: ['react'],
  redux: [REDUX],
  'rtk-query': [REDUX, `${REDUX}/query`, `${REDUX}/query/react`],
  'tanstack-query': ['@tanstack/react-query', 'react'],
  'pagination/with-use-reducer.tsx': ['react', PAGINATION],
  'pagination/with-create-slice.ts': [REDUX, PAGINATION],
};

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const importsOf = (path) =>
  [...read(path).matchAll(/\b(?:from|import|require)[ (]'([^']+)'/g)].map((match) => match[1]);

const files = readdirSync(new URL('.', import.meta.url), { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /^[\w-]+\/[\w.-]+\.tsx?$/.test(path));
const recipes = files.filter((path) => !path.includes('.test.'));

describe.each(recipes)('%s', (path) => {
  const [folder, name] = path.split(/[/.]/);
  const isPagination = folder === 'pagination';
  const allowed = LIBRARIES[path] ?? LIBRARIES[folder];
  const testPath = files.find((each) =>
    each.startsWith(`${folder}/${isPagination ? folder : name}.test.`),
  );

  test('is at most 65 lines', () => {
    expect(read(path).trimEnd().split('\n').length).toBeLessThanOrEqual(65);
  });

  test('imports only its library', () => {
    expect(importsOf(path).filter((each) => !allowed.includes(each))).toEqual([]);
  });

  test('has a test of the bug and of the fix', () => {
    expect(testPath).toBeDefined();
    expect(importsOf(testPath)).toContain(`./${name}`);
    expect(read(testPath)).toMatch(/['"]without it, /);
    expect(read(testPath)).toMatch(/['"]with it, /);
  });

  test('has a test that can be copied with it', () => {
    const own = isPagination
      ? ['react', REDUX, './with-use-reducer', './with-create-slice']
      : [...allowed, `./${name}`];
    const others = importsOf(testPath).filter((each) => ![...own, ...TEST_TOOLS].includes(each));
    expect(others.filter((each) => !each.startsWith('@testing-library/'))).toEqual([]);
  });

  test('has a test that uses the race kit, unless it has no network', () => {
    expect(importsOf(testPath).includes(RACES)).toBe(!isPagination);
  });

  test('is linked from the README', () => {
    expect(read('README.md')).toContain(`](${path})`);
  });
});

test('the pagination reducer imports nothing', () => {
  expect(importsOf('../apps/web/src/state/pagination.ts')).toEqual([]);
});
