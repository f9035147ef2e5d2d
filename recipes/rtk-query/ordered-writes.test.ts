import { configureStore } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query';
import { controlNetwork, tryOrders } from '@state-lab/races/msw';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeEach, expect, test } from 'vitest';
import { withOrderedWrites } from './ordered-writes';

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

const plain = fetchBaseQuery({ baseUrl: 'http://shop.test/cart', method: 'PUT' });

function saveAll(baseQuery, writes) {
  const api = createApi({
    baseQuery,
    endpoints: (build) => ({ save: build.mutation({ query: (write) => write }) }),
  });
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (getDefault) => getDefault().concat(api.middleware),
  });
  for (const write of writes) void store.dispatch(api.endpoints.save.initiate(write));
}

const saveTwiceInEveryOrder = (baseQuery) =>
  tryOrders(network, {
    setUp: () => (cart = {}),
    actions: () => saveAll(baseQuery, ['tea/1', 'tea/2']),
    check: () => expect(cart.tea).toBe('2'),
  });

test('without it, the server can end on the older write', async () => {
  await expect(saveTwiceInEveryOrder(plain)).rejects.toThrow(/orders failed.*'1' to be '2'/s);
});

test('with it, the server always ends on the newer one', async () => {
  expect(await saveTwiceInEveryOrder(withOrderedWrites(plain))).toMatchObject({ isComplete: true });
});

test('with it, neither another queue nor a failure holds a write up', async () => {
  const slow = network.holdRequest('PUT /cart/tea/1');
  network.fail('PUT /cart/tea/1', 409);
  const queueOf = (write) => write.split('/')[0];
  saveAll(withOrderedWrites(plain, queueOf), ['tea/1', 'tea/2', 'jam/1']);
  await expect.poll(() => cart).toEqual({ jam: '1' });
  await slow.release();
  await expect.poll(() => cart).toEqual({ jam: '1', tea: '2' });
});
