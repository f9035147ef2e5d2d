import { expect, test } from 'vitest';
import { readSetup, writeSetup } from './setup';

test('a set-up survives its URL', () => {
  const search =
    '?panes=query,usestate&linked=off&latency=300&fail=20&seed=9&offline=on&scenario=blip';
  expect(writeSetup(readSetup(search))).toBe(search);
});

test.each([
  'panes=redux',
  'panes=redux,redux',
  'panes=redux,mobx',
  'latency=5001',
  'jitter=-1',
  'fail=101',
  'lose=half',
  'seed=1.5',
  'linked=maybe',
  'tool=hammer',
  'scenario=constructor',
  'colour=red',
])('%s falls back to the default', (search) => {
  expect(readSetup(`?${search}&reorder=5`)).toEqual({ ...readSetup(''), reorder: 5 });
});
