import { configureStore, createAsyncThunk } from '@reduxjs/toolkit';
import { controlNetwork, tryOrders } from '@state-lab/races/msw';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeEach, expect, test } from 'vitest';
import { createOrderedThunk } from './ordered-writes';

let cart;
const network = controlNetwork([
  http.put('http://shop.test/cart/:item/:quantity', ({ params }) => {
    cart[params.item] = params.quantity;
    return Response.json(cart);
  }),
]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
beforeEach(() => void (cart = {}));
afterEach(() => network.reset());

const put = async (write) => (await fetch(`http://shop.test/cart/${write}`, { method: 'PUT' })).ok;
const saveInOrder = createOrderedThunk('save', (write) => write.split('/')[0], put);

function dispatchAll(save, writes) {
  const store = configureStore({
    reducer: () => null,
    middleware: (getDefault) => getDefault({ thunk: { extraArgument: { lanes: new Map() } } }),
  });
  for (const write of writes) store.dispatch(save(write));
}

const saveTwiceInEveryOrder = (save) =>
  tryOrders(network, {
    setUp: () => (cart = {}),
    actions: () => dispatchAll(save, ['tea/1', 'tea/2']),
    check: () => expect(cart.tea).toBe('2'),
  });

test('without it, the server can end on the older write', async () => {
  const save = createAsyncThunk('save', put);
  await expect(saveTwiceInEveryOrder(save)).rejects.toThrow(/orders failed.*'1' to be '2'/s);
});

test('with it, the server always ends on the newer one', async () => {
  expect(await saveTwiceInEveryOrder(saveInOrder)).toMatchObject({ isComplete: true });
});

test('with it, neither another queue nor a failure holds a write up', async () => {
  const slow = network.holdRequest('PUT /cart/tea/1');
  network.fail('PUT /cart/tea/1');
  dispatchAll(saveInOrder, ['tea/1', 'tea/2', 'jam/1']);
  await expect.poll(() => cart).toEqual({ jam: '1' });
  await slow.release();
  await expect.poll(() => cart).toEqual({ jam: '1', tea: '2' });
});
