import { render, screen } from '@testing-library/react';
import { Profiler } from 'react';
import { expect, test } from 'vitest';
import { Rows } from './rows';

/** Returns how many rows each commit had, from showing one run of ids and then another. */
function countsWhenShowing(before, after) {
  const counts = new Set();
  const list = (first) => (
    <Profiler id="rows" onRender={() => counts.add(screen.queryAllByRole('listitem').length)}>
      <Rows>
        {Array.from({ length: 25 }, (_, index) => (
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

test('a list opens whole, and another page comes ten rows first', () => {
  expect(countsWhenShowing(0, 25)).toEqual({ opening: [25], next: [10, 25] });
});

test('when rows only move, none is taken away, so none loses its focus or its draft', () => {
  expect(countsWhenShowing(0, 24).next).toEqual([25]);
});
