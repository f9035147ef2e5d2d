import { controlNetwork } from '@state-lab/races/msw';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { randomId } from './random-id';
import { withRetries } from './safe-retry';

const orders = new Set();
const network = controlNetwork([
  http.post('http://shop.test/orders', ({ request }) => {
    orders.add(request.headers.get('Idempotency-Key'));
    return new Response(null, { status: 201 });
  }),
]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
afterEach(async () => {
  await network.reset();
  orders.clear();
  vi.useRealTimers();
  vi.restoreAllMocks();
});

async function order(key) {
  const headers = { 'Idempotency-Key': key };
  const { status } = await fetch('http://shop.test/orders', { method: 'POST', headers });
  return { status: status === 201 ? 'accepted' : 'delayed' };
}

test('without it, trying again after a lost answer places a second order', async () => {
  network.loseAnswer('POST /orders');
  await order(randomId()).catch(() => order(randomId()));
  expect(orders.size).toBe(2);
});

test('with it, there is one, even on plain HTTP', async () => {
  const secureOnly = vi.spyOn(crypto, 'randomUUID');
  const key = randomId();
  expect(secureOnly).not.toHaveBeenCalled();
  network.loseAnswer('POST /orders');
  expect(await withRetries(key, order)).toEqual({ status: 'accepted' });
  expect(orders.size).toBe(1);
});

test.each([
  ['no verdict', async () => {}],
  ['a bare response', async () => new Response('OK')],
  ['a request that hangs', () => new Promise(() => {})],
])('%s is a delay', async (_what, send) => {
  expect(await withRetries('key', send, { delays: [], timeout: 1 })).toMatchObject({
    status: 'delayed',
  });
});

test('it waits for as long as Retry-After says, and never repeats a refusal', async () => {
  vi.useFakeTimers();
  const send = vi
    .fn()
    .mockResolvedValueOnce({ status: 'delayed', retryAfter: 1000 })
    .mockResolvedValue({ status: 'refused' });
  const verdict = withRetries('key', send);
  await vi.advanceTimersByTimeAsync(999);
  expect(send).toHaveBeenCalledTimes(1);
  await vi.runAllTimersAsync();
  expect([await verdict, send.mock.calls.length]).toEqual([{ status: 'refused' }, 2]);
});
