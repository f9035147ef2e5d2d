import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { countFixLines, findPatches, makeFixedCopy } from './small-fixes';
import { readRecords } from './tables';

const { columns, smallFixes } = readRecords().matrix;

test(
  'every small fix applies, and the result passes the type checker',
  { timeout: 120_000 },
  () => {
    using copy = makeFixedCopy();
    const tsc = ['node_modules/typescript/bin/tsc', '-p', 'apps/web'];
    const { status, stdout } = spawnSync(process.execPath, tsc, {
      cwd: copy.folder,
      encoding: 'utf8',
    });
    expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
  },
);

test('each textbook version has one', () => {
  const textbooks = columns.flatMap(({ textbook }) => textbook ?? []);
  expect(Object.keys(findPatches()).toSorted()).toEqual(textbooks.toSorted());
});

test.each(Object.entries(findPatches()))(
  'the lines recorded for %s are its patch’s',
  (id, patch) => {
    expect(smallFixes[id]).toMatchObject(countFixLines(patch));
  },
);
