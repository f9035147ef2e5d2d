import { configureStore, createAsyncThunk } from '@reduxjs/toolkit';
import { controlNetwork } from '@state-lab/races/msw';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeEach, expect, test } from 'vitest';
import { createRetryingThunk } from './safe-retry';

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

async function send(body, key) {
  const headers = key && { 'Idempotency-Key': key };
  const response = await fetch('http://shop.test/orders', { method: 'POST', body, headers });
  if (!response.ok) throw new Error('sold out');
}
const isUnconfirmed = (error) => error instanceof TypeError;
const placeSafely = createRetryingThunk('place', send, isUnconfirmed);
const { dispatch } = configureStore({ reducer: () => null });

test('without it, trying again after a lost answer places a second order', async () => {
  const place = createAsyncThunk('place', (order) => send(order));
  network.loseAnswer('POST /orders');
  await expect(dispatch(place('tea')).unwrap()).rejects.toMatchObject({ name: 'TypeError' });
  await dispatch(place('tea'));
  expect(orders.size).toBe(2);
});

test('with it, the retries and a second press place one order', async () => {
  network.loseAnswer('POST /orders', { times: 3 });
  const { payload } = await dispatch(placeSafely({ body: 'tea' }));
  expect(network.requests()).toHaveLength(3);
  await dispatch(placeSafely(payload));
  expect(network.requests()).toHaveLength(4);
  expect(orders.size).toBe(1);
});

test('with it, a refusal is not retried', async () => {
  network.fail('POST /orders', 409);
  const ended = await dispatch(placeSafely({ body: 'tea' }));
  expect(network.requests()).toHaveLength(1);
  expect(ended).toMatchObject({ payload: undefined, error: { message: 'sold out' } });
});
