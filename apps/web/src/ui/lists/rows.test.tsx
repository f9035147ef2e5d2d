import { render, screen } from '@testing-library/react';
import { Profiler } from 'react';
import { expect, test } from 'vitest';
import { Rows } from './rows';

/** Shows one run of letters and then another, with two rows in view. Returns what each commit had. */
function commitsOf(before, after) {
  const commits = new Set();
  const list = (letters) => (
    <Profiler id="rows" onRender={() => commits.add(screen.getByRole('list').textContent)}>
      <ul>
        <Rows countInView={() => 2}>
          {letters.split('').map((letter) => (
            <li key={letter}>{letter}</li>
          ))}
        </Rows>
      </ul>
    </Profiler>
  );
  render(list(before)).rerender(list(after));
  return [...commits];
}

test('a list opens whole, and another page starts with the rows in view', () => {
  expect(commitsOf('abcdefghijk', 'ABCDEFGHIJK')).toEqual([
    'abcdefghijk',
    'ABcdefghijk',
    'ABCDEFGHIJK',
  ]);
});

test('a list that keeps any row changes at once, so that no row loses its focus or its draft', () => {
  expect(commitsOf('abcdefghijk', 'ABCDEFGHIJa')).toEqual(['abcdefghijk', 'ABCDEFGHIJa']);
});

test('so does a short one', () => {
  expect(commitsOf('abcdefghij', 'ABCDEFGHIJ')).toEqual(['abcdefghij', 'ABCDEFGHIJ']);
});
