import { configureStore } from '@reduxjs/toolkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createListQueryReducer } from '../list-query';
import { fromSearch, toSearch } from '../list-url';
import { userList } from '../users/user-list';
import { createPaginationReducer, pageCount } from './pagination';

const reducer = createPaginationReducer({ maxPageSize: 100 });
const anyNumber = fc.oneof(fc.integer({ min: -5, max: 120 }), fc.double());
const total = fc.nat(500);

const paginationAction = fc.oneof(
  fc.record({ type: fc.constant('nextPageRequested'), total }, { requiredKeys: ['type'] }),
  fc.record({ type: fc.constant('previousPageRequested') }),
  fc.record(
    { type: fc.constant('pageRequested'), page: anyNumber, total },
    { requiredKeys: ['type', 'page'] },
  ),
  fc.record({ type: fc.constant('pageSizeChosen'), pageSize: anyNumber }),
  fc.record({ type: fc.constant('totalLearned'), total }),
);

const listAction = fc.oneof(
  paginationAction,
  fc.record({
    type: fc.constant('sortChosen'),
    sort: fc.constantFrom('name', 'age'),
    order: fc.constantFrom('asc', 'desc', undefined),
  }),
  fc.record({
    type: fc.constant('filtersChanged'),
    filters: fc.record(
      { q: fc.constantFrom('a&b=c', 'é #', undefined), role: fc.constantFrom('admin', undefined) },
      { requiredKeys: [] },
    ),
  }),
);

/** Checks every step of random runs. States are frozen, so a reducer that mutates fails. */
function forEveryStep(reduce, initial, action, check) {
  fc.assert(
    fc.property(fc.array(action, { maxLength: 30 }), (actions) => {
      actions.reduce((before, each) => {
        const after = reduce(Object.freeze(before), each);
        check(before, each, after);
        return after;
      }, initial);
    }),
    { seed: 1, numRuns: 200 },
  );
}

const FIRST = { page: 1, pageSize: 10 };
const QUERY = { ...FIRST, sort: 'name', order: 'asc' };

test('moves as asked', () => {
  const third = { page: 3, pageSize: 10 };
  expect(reducer(third, { type: 'nextPageRequested', total: 31 }).page).toBe(4);
  expect(reducer(third, { type: 'nextPageRequested', total: 30 }).page).toBe(3);
  expect(reducer(third, { type: 'previousPageRequested' }).page).toBe(2);
  expect(reducer(third, { type: 'pageRequested', page: 7 }).page).toBe(7);
  expect(reducer(third, { type: 'totalLearned', total: 0 }).page).toBe(1);
  expect(reducer(third, { type: 'pageSizeChosen', pageSize: 25 })).toEqual({
    page: 1,
    pageSize: 25,
  });
});

test('it keeps a state’s other fields', () => {
  const actions = [{ type: 'nextPageRequested' }, { type: 'pageSizeChosen', pageSize: 5 }];
  expect(actions.reduce(reducer, QUERY)).toEqual({ ...QUERY, pageSize: 5 });
});

test.each([NaN, null, undefined])('a total of %s sets no limit', (unknown) => {
  expect(reducer(FIRST, { type: 'nextPageRequested', total: unknown }).page).toBe(2);
});

test('in a store, each takes only the actions that name it', () => {
  const [users, orders] = ['users', 'orders'].map((name) =>
    createPaginationReducer({ maxPageSize: 100, name }),
  );
  const store = configureStore({ reducer: { users, orders, unnamed: reducer } });
  store.dispatch({ type: 'nextPageRequested', list: 'users' });
  store.dispatch({ type: 'pageRequested', page: 5 });
  store.dispatch({ type: 'somethingElse' });
  expect(Object.values(store.getState()).map(({ page }) => page)).toEqual([2, 1, 5]);
});

test('the page and its size stay whole and in range, whatever is asked', () => {
  forEveryStep(reducer, FIRST, paginationAction, (_before, action, { page, pageSize }) => {
    expect([page, pageSize].every((value) => Number.isSafeInteger(value) && value >= 1)).toBe(true);
    expect(pageSize).toBeLessThanOrEqual(100);
    expect(page).toBeLessThanOrEqual(pageCount(action.total ?? Infinity, pageSize));
  });
});

test('the state is a new object exactly when something changed', () => {
  const summary = ({ page, pageSize, sort, order, q, role }) =>
    [page, pageSize, sort, order, q, role].join();
  forEveryStep(createListQueryReducer(reducer), QUERY, listAction, (before, _action, after) => {
    expect(after === before).toBe(summary(after) === summary(before));
  });
});

test('a new filter, sort or size returns to page 1', () => {
  const rest = ({ pageSize, sort, order, q, role }) => [pageSize, sort, order, q, role].join();
  forEveryStep(createListQueryReducer(reducer), QUERY, listAction, (before, _action, after) => {
    expect(rest(after) === rest(before) || after.page === 1).toBe(true);
  });
});

test('every query survives a trip through the URL', () => {
  const { schema } = userList;
  forEveryStep(userList.reducer, QUERY, listAction, (_before, _action, after) => {
    expect(fromSearch(schema, toSearch(schema, after))).toEqual(after);
  });
});

test('a mangled URL keeps what is valid in it', () => {
  const search =
    '?page=abc&pageSize=1000&sort=bio&order=desc&role=admin&status=%E0&q=%00&__proto__=1&x=y';
  expect(fromSearch(userList.schema, search)).toEqual({ ...QUERY, order: 'desc', role: 'admin' });
});
