import { act, renderHook } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { useList } from './use-list';

function setUp(options) {
  const answers = [];
  const fetchPage = () => new Promise((resolve) => answers.push(resolve));
  const { result } = renderHook(() => useList({ fetchPage, idOf: (row) => row, ...options }));
  const answer = (at, items) => act(async () => answers.at(at)({ items, total: 50 }));
  return { result, answer, dispatch: (action) => act(() => result.current.dispatch(action)) };
}

test('a page in the URL hears of each turn', async () => {
  const onPageChange = vi.fn();
  const { answer, dispatch } = setUp({ query: { page: 2 }, onPageChange });
  await answer(-1, ['a']);
  dispatch({ type: 'nextPageRequested' });
  expect(onPageChange.mock.calls).toEqual([[3]]);
});

test('an answer that was on its way does not bring a removed row back', async () => {
  const { result, answer, dispatch } = setUp({ query: {} });
  await answer(-1, ['a', 'b']);
  dispatch({ type: 'invalidated' });
  dispatch({ type: 'itemRemoved', id: 'a' });
  await answer(-2, ['a', 'b']);
  expect(result.current).toMatchObject({ ids: ['b'], items: ['b'], status: 'refreshing' });
});
