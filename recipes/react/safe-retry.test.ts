import { controlNetwork } from '@state-lab/races/msw';
import { cleanup, renderHook } from '@testing-library/react';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeEach, expect, test } from 'vitest';
import { useSafeRetry } from './safe-retry';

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
afterEach(async () => {
  cleanup();
  await network.reset();
});

async function send(body, key) {
  const headers = key && { 'Idempotency-Key': key };
  const response = await fetch('http://shop.test/orders', { method: 'POST', body, headers });
  if (!response.ok) throw new Error('sold out');
}
const isUnconfirmed = (error) => error instanceof TypeError;

test('without it, trying again after a lost answer places a second order', async () => {
  network.loseAnswer('POST /orders');
  await send('tea').catch(() => send('tea'));
  expect(orders.size).toBe(2);
});

test('with it, the retries and a second press place one order', async () => {
  const { result } = renderHook(() => useSafeRetry(send, isUnconfirmed));
  network.loseAnswer('POST /orders', { times: 3 });
  await expect(result.current('tea')).rejects.toThrow('Failed to fetch');
  await result.current('tea');
  expect(network.requests()).toHaveLength(4);
  expect(orders.size).toBe(1);
});

test('with it, a refusal is not retried, and the next order is a new one', async () => {
  const { result } = renderHook(() => useSafeRetry(send, isUnconfirmed));
  network.fail('POST /orders', 409);
  await expect(result.current('tea')).rejects.toThrow('sold out');
  await result.current('tea');
  expect(new Set(network.requests().map(keyOf)).size).toBe(2);
});
