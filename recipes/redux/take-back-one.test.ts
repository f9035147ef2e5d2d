import { configureStore, createAsyncThunk, createReducer } from '@reduxjs/toolkit';
import { controlNetwork } from '@state-lab/races/msw';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, expect, test } from 'vitest';
import { createOptimistic } from './take-back-one';

const CART = 'http://shop.test/cart';
let onServer;
const network = controlNetwork([
  http.get(CART, () => Response.json(onServer)),
  http.patch(CART, async ({ request }) =>
    Response.json(Object.assign(onServer, await request.json())),
  ),
]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
afterEach(() => network.reset());

const apply = (cart, change) => ({ ...cart, ...change });
const read = createAsyncThunk('read', async () => (await fetch(CART)).json());
const write = createAsyncThunk('write', async (change) => {
  await fetch(CART, { method: 'PATCH', body: JSON.stringify(change) });
});

// Change the data at once, and put the old value back on a failure.
function createRollback({ initial }) {
  const reducer = createReducer({ data: initial, before: {} }, (builder) => {
    builder
      .addCase(read.fulfilled, (state, { payload }) => void (state.data = payload))
      .addCase(write.pending, (state, { meta }) => {
        state.before[meta.requestId] = state.data;
        state.data = apply(state.data, meta.arg);
      })
      .addCase(write.rejected, (state, { meta }) => {
        state.data = state.before[meta.requestId];
      });
  });
  return { reducer, selectShown: (state) => state.data };
}

async function changeTwice(create, { failures }) {
  onServer = { tea: 1 };
  const { reducer, selectShown } = create({ initial: { tea: 1 }, read, write, apply });
  const { dispatch, getState } = configureStore({ reducer });
  const [first, second] = [network.holdRequest('PATCH /cart'), network.holdRequest('PATCH /cart')];
  if (failures) network.fail('PATCH /cart', { times: failures });
  for (const tea of [2, 3]) void dispatch(write({ tea }));
  await second.caught();
  return { first, second, shown: () => selectShown(getState()), refetch: () => dispatch(read()) };
}

test('without it, a failure takes back the later change too', async () => {
  const { first, second, shown } = await changeTwice(createRollback, { failures: 2 });
  await first.release();
  expect(shown()).toEqual({ tea: 1 });
  await second.release();
  expect(shown()).toEqual({ tea: 2 }); // The server never had 2.
});

test('without it, a refetch wipes the pending changes', async () => {
  const { shown, refetch } = await changeTwice(createRollback, { failures: 0 });
  onServer.jam = 1;
  await refetch();
  expect(shown()).toEqual({ tea: 1, jam: 1 });
});

test('with it, a pending change outlasts a failure and a refetch, and stays once accepted', async () => {
  const { first, second, shown, refetch } = await changeTwice(createOptimistic, { failures: 1 });
  await first.release();
  expect(shown()).toEqual({ tea: 3 });
  onServer.jam = 1;
  await refetch();
  expect(shown()).toEqual({ tea: 3, jam: 1 });
  await second.release();
  expect(shown()).toEqual({ tea: 3, jam: 1 });
  expect(onServer).toEqual(shown());
});

test('with it, two failures end on what the server has', async () => {
  const { first, second, shown } = await changeTwice(createOptimistic, { failures: 2 });
  await first.release();
  await second.release();
  expect(shown()).toEqual({ tea: 1 });
});
