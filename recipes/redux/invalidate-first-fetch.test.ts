import {
  configureStore,
  createAction,
  createAsyncThunk,
  createListenerMiddleware,
  createReducer,
} from '@reduxjs/toolkit';
import { controlNetwork } from '@state-lab/races/msw';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { refetchOnChange } from './invalidate-first-fetch';

let todos;
const network = controlNetwork([http.get('http://shop.test/todos', () => new Response(todos))]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
afterEach(() => network.reset());

const changed = createAction('changed');
const read = createAsyncThunk('read', async () => (await fetch('http://shop.test/todos')).text(), {
  // The usual `condition`, which avoids duplicate fetches.
  condition: (_arg, { getState }) => !getState().isLoading,
});

function refetchWithListener() {
  const { middleware, startListening } = createListenerMiddleware();
  startListening({ actionCreator: changed, effect: (_action, api) => void api.dispatch(read()) });
  return middleware;
}

async function changeDuringFirstFetch(middleware) {
  const store = configureStore({
    reducer: createReducer({}, (builder) => {
      builder
        .addCase(read.pending, (state) => ({ ...state, isLoading: true }))
        .addCase(read.fulfilled, (_state, { payload }) => ({ data: payload }));
    }),
    middleware: (getDefault) => getDefault().concat(middleware),
  });
  todos = 'old';
  const first = network.holdAnswer('GET /todos');
  void store.dispatch(read());
  await first.caught();
  todos = 'new';
  store.dispatch(changed());
  store.dispatch(changed());
  await first.release();
  await vi.waitUntil(() => !store.getState().isLoading);
  return { reads: network.requests().length, ...store.getState() };
}

test('without it, the old answer stays on show', async () => {
  expect(await changeDuringFirstFetch(refetchWithListener())).toEqual({ reads: 1, data: 'old' });
});

test('with it, one more read replaces it', async () => {
  const middleware = refetchOnChange(changed, read);
  expect(await changeDuringFirstFetch(middleware)).toEqual({ reads: 2, data: 'new' });
});
