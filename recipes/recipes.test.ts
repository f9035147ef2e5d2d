// @vitest-environment node
// Holds every recipe to what makes it easy to copy.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';

const REDUX = '@reduxjs/toolkit';
const RACES = '@state-lab/races/msw';
const TEST_TOOLS = ['vitest', 'msw', 'msw/node', RACES];
const LIBRARIES = {
  react: ['react'],
  redux: [REDUX],
  'rtk-query': [REDUX, `${REDUX}/query`, `${REDUX}/query/react`],
  'tanstack-query': ['@tanstack/react-query', 'react'],
};

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const importsOf = (path) =>
  [...read(path).matchAll(/\b(?:from|import|require)[ (]'([^']+)'/g)].map((match) => match[1]);

const files = readdirSync(new URL('.', import.meta.url), { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /^[\w-]+\/[\w.-]+\.tsx?$/.test(path));
const sources = files.filter((path) => !path.includes('.test.'));
const bindingsOf = (path) =>
  sources.filter((each) => importsOf(each).includes(`../${path.replace(/\.ts$/, '')}`));
/** The files in any/ that libraries bind. Every other file is a recipe that people start from. */
const logic = sources.filter((path) => bindingsOf(path).length > 0);
const recipes = sources.filter((path) => !logic.includes(path));

/** Comments are free, so that no limit goes unsaid to save a line. */
const linesOfCode = (path) =>
  read(path)
    .split('\n')
    .filter((line) => !/^\s*($|\/\/|\/?\*)/.test(line)).length;

describe.each(logic)('%s', (path) => {
  test('is in any/, imports nothing, and serves several libraries', () => {
    expect(path).toMatch(/^any\//);
    expect(importsOf(path)).toEqual([]);
    expect(bindingsOf(path).length).toBeGreaterThan(1);
  });

  test('has at most 175 lines of code', () => {
    expect(linesOfCode(path)).toBeLessThanOrEqual(175);
  });

  test('states its limits, and is linked from the README', () => {
    expect(read(path)).toMatch(/^\/\/ Limits?:/m);
    expect(read('README.md')).toContain(`](${path})`);
  });
});

describe.each(recipes)('%s', (path) => {
  const [folder, name] = path.split(/[/.]/);
  const allowed = folder === 'any' ? [] : [...LIBRARIES[folder], `../any/${name}`];
  const testPath = files.find((each) => each.startsWith(`${folder}/${name}.test.`));

  test('has at most 55 lines of code', () => {
    expect(linesOfCode(path)).toBeLessThanOrEqual(55);
  });

  test('imports only its library, and the file of its own name in any/', () => {
    expect(importsOf(path).filter((each) => !allowed.includes(each))).toEqual([]);
  });

  test('has a test of the bug and of the fix', () => {
    expect(testPath).toBeDefined();
    expect(importsOf(testPath)).toContain(`./${name}`);
    expect(read(testPath)).toMatch(/['"]without it, /);
    expect(read(testPath)).toMatch(/['"]with it, /);
  });

  test('has a test that can be copied with it', () => {
    const own = [...allowed, `./${name}`];
    const others = importsOf(testPath).filter((each) => ![...own, ...TEST_TOOLS].includes(each));
    expect(others.filter((each) => !each.startsWith('@testing-library/'))).toEqual([]);
  });

  test('has a test that uses the race kit', () => {
    expect(importsOf(testPath)).toContain(RACES);
  });

  test('is linked from the README', () => {
    expect(read('README.md')).toContain(`](${path})`);
  });
});

// A file in any/ imports nothing, so each that needs this function has its own copy.
test('the copies of throwIfFailed are the same', () => {
  const copies = sources.flatMap((path) => read(path).match(/function throwIfFailed.*?^}/ms) ?? []);
  expect(copies.length).toBeGreaterThan(1);
  expect(new Set(copies).size).toBe(1);
});
