import { act, renderHook } from '@testing-library/react';
import { expect, test } from 'vitest';
import { useWantsMore, withoutRepeats } from './load-more';

test('a row that comes twice keeps its later place', () => {
  const rows = ['a', 'b', 'a', 'c'].map((id) => ({ id }));
  expect(withoutRepeats(rows).map(({ id }) => id)).toEqual(['b', 'a', 'c']);
});

test.each([
  ['a page is added', ['tea', 2]],
  ['the search changes', ['jam', 1]],
])('a press is remembered until %s', (_what, next) => {
  const { result, rerender } = renderHook(([search, pages]) => useWantsMore(search, pages, true), {
    initialProps: ['tea', 1],
  });
  act(() => result.current[1]());
  rerender(['tea', 1]);
  expect(result.current[0]).toBe(true);
  rerender(next);
  expect(result.current[0]).toBe(false);
});
