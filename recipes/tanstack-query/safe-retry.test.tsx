import { controlNetwork } from '@state-lab/races/msw';
import { QueryClient, QueryClientProvider, useMutation } from '@tanstack/react-query';
import { act, cleanup, renderHook } from '@testing-library/react';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeEach, expect, test, vi } from 'vitest';
import { useSafeMutation } from './safe-retry';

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

/** Returns a function that presses the button, and waits until the retries have ended. */
function render(useSubmit) {
  const client = new QueryClient({ defaultOptions: { mutations: { retryDelay: 0 } } });
  const wrapper = (props) => <QueryClientProvider client={client} {...props} />;
  const { result } = renderHook(useSubmit, { wrapper });
  return async (order) => {
    act(() => void result.current(order));
    await act(() => vi.waitUntil(() => client.isMutating() === 0).then(network.settled));
  };
}

test('without it, a lost answer places a second order, and a refusal is retried', async () => {
  const press = render(() => useMutation({ mutationFn: (order) => send(order), retry: 2 }).mutate);
  network.loseAnswer('POST /orders');
  await press('tea');
  expect(orders.size).toBe(2);
  network.fail('POST /orders', 409);
  await press('jam');
  expect(network.requests().slice(2)).toMatchObject([{ status: 409 }, { status: 200 }]);
});

test('with it, the retries and a second press place one order', async () => {
  const press = render(() => useSafeMutation(send, isUnconfirmed).submit);
  network.loseAnswer('POST /orders', { times: 3 });
  await press('tea');
  expect(network.requests()).toHaveLength(3);
  await press('tea');
  expect(network.requests()).toHaveLength(4);
  expect(orders.size).toBe(1);
});

test('with it, a refusal is not retried, and the next order is a new one', async () => {
  const press = render(() => useSafeMutation(send, isUnconfirmed).submit);
  network.fail('POST /orders', 409);
  await press('tea');
  expect(network.requests()).toHaveLength(1);
  await press('tea');
  expect(new Set(network.requests().map(keyOf)).size).toBe(2);
});
