import { expect, test } from 'vitest';
import { createNewestCopies } from './newest-wins';

const [old, saved] = [{ version: 1 }, { version: 2 }];

test('a late answer does not undo a save, until the page has reconnected', () => {
  const copies = createNewestCopies();
  copies.newest('user/1', saved);
  expect(copies.newest('user/1', old)).toBe(saved);
  expect(copies.newest('user/1', { ...saved })).toBe(saved);
  copies.forget();
  expect(copies.newest('user/1', old)).toBe(old);
});

test('it forgets the record that was seen longest ago', () => {
  const copies = createNewestCopies(2);
  for (const name of 'abac') copies.newest(name, saved);
  expect(['a', 'b'].map((name) => copies.newest(name, old))).toEqual([saved, old]);
});
