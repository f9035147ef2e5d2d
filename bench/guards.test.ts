// `npm run test:guards` is too long for CI. This checks that it could run, and would leave none out.
import { readdirSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { expect, test } from 'vitest';
import { marksIn } from '../apps/web/src/lab/source/marks';
import { allRemovals } from './guards/all-removals';
import { fileOf, SOURCE } from './guards/removal';

test('every marked guard has one removal, which still applies', () => {
  const marks = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
    .concat(
      readdirSync('recipes', { recursive: true, encoding: 'utf8' }).map(
        (path) => `recipes/${path}`,
      ),
    )
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => /^(recipes|implementations|sync|state|client|ui)\/.*\.tsx?$/.test(path))
    .flatMap((path) =>
      marksIn(readFileSync(fileOf(path), 'utf8')).map(({ lines }) => `${path}:${lines.from}`),
    );

  expect(
    allRemovals()
      .map(({ path, line }) => `${path}:${line}`)
      .toSorted(),
  ).toEqual(marks.toSorted());
});
