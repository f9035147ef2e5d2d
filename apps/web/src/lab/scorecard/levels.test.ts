import { expect, test } from 'vitest';
import { finding, levelsTable } from './levels';

const measured = (id, own, shared) => ({
  id,
  metrics: {
    ownLines: { median: own },
    pagingLines: { median: 30 },
    sharedLines: { median: shared },
  },
});
const results = {
  web: { implementations: [measured('plain', 100, 50), measured('hard', 300, 1050)] },
};
const matrix = {
  columns: [{ name: 'Lib', textbook: 'plain', hardened: 'hard' }],
  rows: Object.entries({
    a: 'order',
    b: 'order',
    c: 'tabs',
    d: 'order',
    e: 'cache',
    f: 'leaving',
  }).map(([id, cause]) => ({ id, cause })),
  outcomes: {
    plain: { a: 'lost', b: 'lost', c: 'lost', d: 'refused', e: 'policy', f: 'does-not-apply' },
    hard: {},
  },
  smallFixes: { plain: { addedLines: 7, recipeLines: 3, outcomes: { a: 'display', c: 'lost' } } },
};

test('faults are counted by cause and by kind, and hardening includes the shared lines', () => {
  expect(levelsTable(matrix, results).slice(1)).toEqual([
    [
      'Lib',
      'Textbook',
      '100 of its own, and 30 of the pagination reducers',
      '2 causes, in 3 scenarios',
      '1 cause, in 1 scenario',
      'None',
    ],
    [
      'Lib',
      'Small fix',
      '+10 (3 in recipes)',
      '1 cause, in 1 scenario',
      'None',
      '1 cause, in 1 scenario',
    ],
    ['Lib', 'Hardened', '+1,200 (1,000 shared)', 'None', 'None', 'None'],
  ]);
  expect(finding(matrix, results)).toMatch(
    /from 2 causes.* 10 lines leaves 1 \(two tabs write one record\).* 1,200\.$/,
  );
});
