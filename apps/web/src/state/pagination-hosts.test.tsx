// One pagination reducer, unchanged, in three homes.
import { configureStore, createSlice } from '@reduxjs/toolkit';
import { act, renderHook } from '@testing-library/react';
import { createMemoryHistory } from 'history';
import { useReducer } from 'react';
import { Router } from 'react-router';
import { expect, test } from 'vitest';
import { useLocationOf } from '@/dashboard/dashboard';
import { HistoryContext } from './hooks/use-history';
import { useListUrl } from './hooks/use-list-url';
import { paginationReducer, userList } from './lists';

const FIRST = { page: 1, pageSize: 10 };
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
    return (
      <HistoryContext value={history}>
        <Router location={useLocationOf(history)} navigator={history}>
          {children}
        </Router>
      </HistoryContext>
    );
  }
  return { history, ...renderHook(() => useListUrl(userList), { wrapper: Wrapper }) };
}

test('under useReducer', () => {
  const { result } = renderHook(() => useReducer(paginationReducer, FIRST));
  act(() => ACTIONS.forEach((action) => result.current[1](action)));
  expect(result.current[0]).toEqual(EXPECTED);
});

test('inside a createSlice', () => {
  const slice = createSlice({
    name: 'paging',
    initialState: FIRST,
    reducers: { paged: (state, { payload }) => paginationReducer(state, payload) },
  });
  const store = configureStore({ reducer: slice.reducer });
  for (const action of ACTIONS) store.dispatch(slice.actions.paged(action));
  expect(store.getState()).toEqual(EXPECTED);
});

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
