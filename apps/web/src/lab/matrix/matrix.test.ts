// textbook.test.ts checks the recorded failures against runs. This checks the rest of the record.
import { expect, test } from 'vitest';
import { findScenario } from '@/scenarios/all-scenarios';
import { files } from '../source/files';
import { guardsIn } from '../source/subjects';
import { buildMatrix } from './build-matrix';
import recorded from './matrix.json';

const failed = [
  ...Object.values(recorded.outcomes),
  ...Object.values(recorded.smallFixes).map((fix) => fix.outcomes),
].flatMap(Object.keys);

test('the matrix is what `npm run matrix` makes of the scenarios, guards and recipes', () => {
  const { rows, columns } = buildMatrix(recorded);
  // A newly added implementation has no column until then.
  const isRecorded = (_each, index) => columns[index].hardened in recorded.outcomes;
  expect(recorded.columns).toEqual(columns.filter(isRecorded));
  expect(recorded.rows).toEqual(
    rows.map((row) => ({ ...row, cells: row.cells.filter(isRecorded) })),
  );
  expect(failed.filter((id) => !findScenario(id))).toEqual([]);
});

test('every cell that differs from the hardened version leads to a guard, and to a recipe unless the guard is its own', () => {
  const lacking = recorded.rows.filter(({ cells }) =>
    cells.some(
      ({ outcome, guard, recipe }) =>
        !['passed', 'reducers', 'does-not-apply'].includes(outcome) &&
        !(
          guard &&
          (recipe || guard.startsWith('implementations/') || guard.startsWith('state/pagination/'))
        ),
    ),
  );
  expect(lacking.map(({ id }) => id)).toEqual([]);
});

test('a shared row is failed by nobody, and has a guard in shared code', () => {
  const guarded = Object.keys(files)
    .filter((path) => !path.startsWith('implementations/'))
    .flatMap(guardsIn)
    .flatMap(({ scenarios }) => scenarios);
  const shared = recorded.rows.filter(({ cause }) => cause === 'shared').map(({ id }) => id);
  expect(shared.filter((id) => failed.includes(id) || !guarded.includes(id))).toEqual([]);
});

test.each(Object.entries(recorded.smallFixes))(
  'the small fix of %s loses nothing silently, and adds no fault',
  (id, { outcomes }) => {
    expect(Object.values(outcomes)).not.toContain('lost');
    expect(recorded.outcomes[id]).toMatchObject(outcomes);
  },
);
