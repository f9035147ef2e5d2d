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

/** Resolves once the retries have ended. They do not wait between tries. */
function order(enhance, headers) {
  const query = () => ({ url: '/orders', method: 'POST', body: 'tea', headers });
  const extraOptions = { backoff: async () => {} };
  const api = createApi({
    baseQuery: enhance(fetchBaseQuery({ baseUrl: 'http://shop.test' })),
    endpoints: (build) => ({ place: build.mutation({ query, extraOptions }) }),
  });
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (getDefault) => getDefault().concat(api.middleware),
  });
  return store.dispatch(api.endpoints.place.initiate());
}

test('without it, a lost answer places a second order, and a refusal is retried', async () => {
  network.loseAnswer('POST /orders');
  await order(retry);
  expect(orders.size).toBe(2);
  network.fail('POST /orders', 422);
  await order(retry);
  expect(network.requests().slice(2)).toMatchObject([{ status: 422 }, { status: 200 }]);
});

test('with it, two retries place one order', async () => {
  const response = () => new Response('<h1>Bad gateway</h1>', { status: 502 });
  network.fail('POST /orders', { response });
  network.loseAnswer('POST /orders', { times: Infinity });
  await order(withSafeRetry);
  expect(network.requests()).toMatchObject([{ status: 502 }, { state: 'lost' }, { state: 'lost' }]);
  expect(new Set(network.requests().map(keyOf)).size).toBe(1);
  expect(orders.size).toBe(1);
});

test("with it, a refusal is not retried, and an endpoint's own key is kept", async () => {
  network.fail('POST /orders', 422);
  await order(withSafeRetry, { 'idempotency-key': 'mine' });
  expect(network.requests().map(keyOf)).toEqual(['mine']);
});
