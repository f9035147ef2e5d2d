import { configureStore, createAsyncThunk, createReducer } from '@reduxjs/toolkit';
import { controlNetwork } from '@state-lab/races/msw';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, expect, test } from 'vitest';
import { createLatestReadReducer } from './latest-read';

const network = controlNetwork([
  http.get('http://shop.test/search/:query', ({ params }) => new Response(params.query)),
]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
afterEach(() => network.reset());

const find = async (query) => (await fetch(`http://shop.test/search/${query}`)).text();
const search = createAsyncThunk('search', find);

// The usual case for each of the thunk's actions.
const plainReducer = createReducer({ status: 'idle' }, (builder) => {
  builder
    .addCase(search.pending, (state) => ({ ...state, status: 'loading' }))
    .addCase(search.fulfilled, (_state, { payload }) => ({ status: 'loaded', data: payload }))
    .addCase(search.rejected, (_state, { error }) => ({ status: 'failed', error }));
});

async function endOldQueryLast(reducer, how) {
  const store = configureStore({ reducer });
  const slow = network.holdAnswer('GET /search/tea');
  if (how === 'failure') network.fail('GET /search/tea');
  const old = store.dispatch(search('tea'));
  await slow.caught();
  await store.dispatch(search('jam'));
  await Promise.all([slow.release(), old]);
  return store.getState();
}

test('without it, a late answer or failure replaces the right answer', async () => {
  expect(await endOldQueryLast(plainReducer, 'answer')).toMatchObject({ data: 'tea' });
  expect(await endOldQueryLast(plainReducer, 'failure')).toMatchObject({ status: 'failed' });
});

test.each(['answer', 'failure'])('with it, a late %s changes nothing', async (how) => {
  const state = await endOldQueryLast(createLatestReadReducer(search), how);
  expect(state).toEqual({ status: 'loaded', data: 'jam' });
});
