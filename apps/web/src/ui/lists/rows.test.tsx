import { render, screen } from '@testing-library/react';
import { Profiler } from 'react';
import { expect, test } from 'vitest';
import { Rows } from './rows';

/** Returns how many rows each commit had, from showing one run of ids and then another. */
function countsWhenShowing(before, after, length = 25) {
  const counts = new Set();
  const list = (first) => (
    <Profiler id="rows" onRender={() => counts.add(screen.queryAllByRole('listitem').length)}>
      <Rows countInView={() => 7}>
        {Array.from({ length }, (_, index) => (
          <li key={first + index} />
        ))}
      </Rows>
    </Profiler>
  );
  const { rerender } = render(list(before));
  const opening = [...counts];
  counts.clear();
  rerender(list(after));
  return { opening, next: [...counts] };
}

test('a list opens whole, and another page starts with the rows in view', () => {
  expect(countsWhenShowing(0, 25)).toEqual({ opening: [25], next: [7, 25] });
});

test('when rows only move, none is taken away, so none loses its focus or its draft', () => {
  expect(countsWhenShowing(0, 24).next).toEqual([25]);
});

test('a short page comes whole', () => {
  expect(countsWhenShowing(0, 10, 10).next).toEqual([10]);
});
