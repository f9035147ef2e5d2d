import { act, fireEvent, render, screen } from '@testing-library/react';
import { MemoryRouter } from 'react-router';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SearchBox } from './search-box';

function setUp() {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const onSearch = vi.fn();
  render(<SearchBox label="Search" value={undefined} onSearch={onSearch} />, {
    wrapper: MemoryRouter,
  });
  const box = screen.getByRole('searchbox');
  const type = (value, thenWait) => {
    fireEvent.change(box, { target: { value } });
    act(() => void vi.advanceTimersByTime(thenWait));
  };
  return { onSearch, box, type };
}

test('searches once, 250 ms after the last key', () => {
  const { onSearch, type } = setUp();
  type('a', 249);
  type('an ', 250);
  expect(onSearch.mock.calls).toEqual([['an']]);
});

test('waits for an input method to commit', () => {
  const { onSearch, box, type } = setUp();
  fireEvent.compositionStart(box);
  type('やまd', 1000);
  fireEvent.compositionEnd(box);
  type('山田', 250);
  expect(onSearch.mock.calls).toEqual([['山田']]);
});
