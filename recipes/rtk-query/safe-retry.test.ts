import { configureStore } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery, retry } from '@reduxjs/toolkit/query';
import { controlNetwork } from '@state-lab/races/msw';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeEach, expect, test } from 'vitest';
import { withSafeRetry } from './safe-retry';

const orders = new Map();
const keyOf = ({ headers }) => headers.get('Idempotency-Key');
const network = controlNetwork([
  // It places an order for each request, unless it has seen the key.
  http.post('http://shop.test/orders', async ({ request }) => {
    orders.set(keyOf(request) ?? crypto.randomUUID(), await request.text());
    return new Response();
  }),
]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
beforeEach(() => orders.clear());
afterEach(() => network.reset());

/** Returns a function that places an order, and resolves once the retries have ended. */
function openShop(enhance, headers) {
  const query = (body) => ({ url: '/orders', method: 'POST', body, headers });
  const extraOptions = { backoff: async () => {} };
  const api = createApi({
    baseQuery: enhance(fetchBaseQuery({ baseUrl: 'http://shop.test' })),
    endpoints: (build) => ({ place: build.mutation({ query, extraOptions }) }),
  });
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (getDefault) => getDefault().concat(api.middleware),
  });
  return (body) => store.dispatch(api.endpoints.place.initiate(body));
}

test('without it, a lost answer places a second order, and a refusal is retried', async () => {
  const order = openShop(retry);
  network.loseAnswer('POST /orders');
  await order('tea');
  expect(orders.size).toBe(2);
  network.fail('POST /orders', 422);
  await order('jam');
  expect(network.requests().slice(2)).toMatchObject([{ status: 422 }, { status: 200 }]);
});

test('with it, two retries place one order', async () => {
  const response = () => new Response('<h1>Bad gateway</h1>', { status: 502 });
  network.fail('POST /orders', { response });
  network.loseAnswer('POST /orders', { times: Infinity });
  await openShop(withSafeRetry)('tea');
  expect(network.requests()).toMatchObject([{ status: 502 }, { state: 'lost' }, { state: 'lost' }]);
  expect(new Set(network.requests().map(keyOf)).size).toBe(1);
  expect(orders.size).toBe(1);
});

test('with it, a second press after the retries is the same order, and a third is a new one', async () => {
  const order = openShop(withSafeRetry);
  network.loseAnswer('POST /orders', { times: 3 });
  await order('tea');
  await order('tea');
  expect(orders.size).toBe(1);
  await order('tea');
  expect(orders.size).toBe(2);
});

test('with it, one form is not taken for another', async () => {
  const order = openShop(withSafeRetry);
  network.loseAnswer('POST /orders', { times: 3 });
  await order(new URLSearchParams('tea'));
  await order(new URLSearchParams('jam'));
  expect(orders.size).toBe(2);
});

test("with it, a refusal is not retried, and an endpoint's own key is kept", async () => {
  network.fail('POST /orders', 422);
  await openShop(withSafeRetry, { 'idempotency-key': 'mine' })('tea');
  expect(network.requests().map(keyOf)).toEqual(['mine']);
});
