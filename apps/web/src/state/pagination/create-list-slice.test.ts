import { combineSlices, configureStore } from '@reduxjs/toolkit';
import { expect, test } from 'vitest';
import { createListSlice } from './create-list-slice';
import { viewOf } from './list';

function setUp() {
  const answers = [];
  const fetchPage = () => new Promise((resolve) => answers.push((items) => resolve({ items })));
  const slice = createListSlice({ name: 'rows', fetchPage, idOf: (row) => row });
  return { slice, answers, store: configureStore({ reducer: combineSlices(slice) }) };
}

test('the thunk sends one request at a time, and a late answer is not fulfilled', async () => {
  const { slice, answers, store } = setUp();
  const late = store.dispatch(slice.fetch());
  await store.dispatch(slice.fetch());
  store.dispatch(slice.changed({ type: 'invalidated' }));
  const latest = store.dispatch(slice.fetch());
  expect(answers).toHaveLength(2);

  answers[1](['new']);
  answers[0](['old']);
  expect([(await latest).type, (await late).type]).toEqual([
    'rows/fetch/fulfilled',
    'rows/fetch/rejected',
  ]);
  expect(viewOf(slice.selectList(store.getState()))).toMatchObject({
    status: 'loaded',
    ids: ['new'],
  });
});

test('of keyed lists, all that are on show stay, and the last 20 that were closed', () => {
  const { slice, store } = setUp();
  for (let key = 0; key < 100; key += 1) store.dispatch(slice.changed({ type: 'opened' }, key));
  for (let key = 0; key < 70; key += 1) store.dispatch(slice.changed({ type: 'closed' }, key));
  const keys = store.getState().rows.map(({ key }) => key);
  expect([keys.length, Math.min(...keys)]).toEqual([50, 50]);
});

test('a list that the store lacks is named', () => {
  expect(() => setUp().slice.selectList({})).toThrow('Add the list "rows" to the store');
});
