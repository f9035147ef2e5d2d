// The pagination reducer behind the URL. recipes/pagination has it in its two other homes.
import { act, renderHook } from '@testing-library/react';
import { createMemoryHistory } from 'history';
import { expect, test } from 'vitest';
import { HistoryContext } from './hooks/use-history';
import { useListUrl } from './hooks/use-list-url';
import { userList } from './lists';

const ACTIONS = [
  { type: 'pageSizeChosen', pageSize: 25 },
  { type: 'pageRequested', page: 9 },
  { type: 'totalLearned', total: 110 },
  { type: 'previousPageRequested' },
  { type: 'previousPageRequested' },
  { type: 'nextPageRequested' },
];
const EXPECTED = { page: 4, pageSize: 25 };

function renderListUrl() {
  const history = createMemoryHistory();
  function Wrapper({ children }) {
    return <HistoryContext value={history}>{children}</HistoryContext>;
  }
  return { history, ...renderHook(() => useListUrl(userList), { wrapper: Wrapper }) };
}

test('driving the URL', () => {
  const { result, history } = renderListUrl();
  act(() => ACTIONS.forEach((action) => result.current[1](action)));
  expect(result.current[0]).toMatchObject(EXPECTED);
  expect(history.location.search).toBe('?page=4&pageSize=25');
});

test('a slowly typed search makes one history entry, and another search makes another', () => {
  const { result, history } = renderListUrl();
  for (const q of ['a', 'an', 'anna', 'ann', 'bob']) {
    act(() => result.current[1]({ type: 'filtersChanged', filters: { q } }));
  }
  act(() => history.back());
  expect(history.location.search).toBe('?q=ann');
  act(() => history.back());
  expect(history.location.search).toBe('');
});
