import { controlNetwork } from '@state-lab/races/msw';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { browserDevice } from './device';
import { createWriteQueue } from './kept-writes';
import { retryAfterOf } from './wait';

const added = new Map();
const network = controlNetwork([
  http.post('http://shop.test/items', async ({ request }) => {
    added.set(request.headers.get('Idempotency-Key'), await request.text());
    return Response.json({ count: added.size });
  }),
]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
afterEach(async () => {
  await network.reset();
  added.clear();
  localStorage.clear();
  vi.restoreAllMocks();
});

async function send(body, key) {
  const headers = { 'Idempotency-Key': key };
  const response = await fetch('http://shop.test/items', { method: 'POST', headers, body });
  if (response.ok) return { status: 'accepted', data: await response.json() };
  return { status: 'delayed', retryAfter: retryAfterOf(response.headers) };
}

function openPage(options) {
  const outcomes = [];
  const queue = createWriteQueue({
    prefix: 'cart.',
    isChange: (value) => typeof value === 'string',
    send,
    onSettled: (_change, { status }) => outcomes.push(status),
    delays: [5],
    ...options,
  });
  const drained = () => vi.waitFor(() => expect(queue.getState().waiting).toEqual([]), 5000);
  return { ...queue, outcomes, drained };
}

/** A page that closes before its first request has left. */
const closing = { send: () => new Promise(() => {}), timeout: 3_600_000 };

test('without it, a write is lost in an outage', async () => {
  network.fail('POST /items');
  await expect(send('tea', 'key')).rejects.toThrow('Failed to fetch');
  expect(added.size).toBe(0);
});

test('with it, writes outlive a reload and an outage, in order and once each', async () => {
  const first = openPage(closing);
  for (const item of ['tea', 'jam']) first.keep(item);
  network.loseAnswer('POST /items', { times: 2 });
  await openPage().drained();
  expect([...added.values()]).toEqual(['tea', 'jam']);
});

test('a gateway’s plain-text 200 is no answer, so the write waits', async () => {
  network.fail('POST /items', { response: () => new Response('OK') });
  const page = openPage();
  page.keep('tea');
  await page.drained();
  expect([added.size, page.outcomes]).toEqual([1, ['accepted']]);
});

test('writes that wait while storage is cleared are still sent, with those made since', async () => {
  const slow = network.holdRequest('POST /items', { times: 1 });
  const page = openPage();
  for (const item of ['tea', 'jam']) page.keep(item);
  await slow.caught();
  localStorage.clear();
  page.keep('oats');
  await Promise.all([slow.release(), page.drained()]);
  expect([...added.values()]).toEqual(['tea', 'jam', 'oats']);
});

test('Retry-After holds across a reload, until the person says to try now', async () => {
  const response = () => new Response(null, { status: 429, headers: { 'Retry-After': '3600' } });
  network.fail('POST /items', { response });
  const first = openPage();
  first.keep('tea');
  await vi.waitFor(() => expect(first.getState().delay).toBeDefined());

  const second = openPage();
  await vi.waitFor(() => expect(second.getState().delay).toMatchObject({ isStuck: true }));
  expect(added.size).toBe(0);
  second.retryNow();
  await second.drained();
  expect(added.size).toBe(1);
});

test('a tab reads each of another’s writes once, however long the queue', () => {
  const values = new Map();
  const listeners = [];
  const device = {
    keys: () => [...values.keys()],
    get: vi.fn((key) => values.get(key)),
    set: (key, value) => values.set(key, value),
    subscribe: (listener) => listeners.push(listener),
  };
  const [mine, theirs] = [1, 2].map(() => openPage({ ...closing, device }));
  for (let count = 0; count < 50; count += 1) {
    mine.keep('tea');
    listeners[1](null);
  }
  const last = `cart.${theirs.getState().waiting[49].key}`;
  const second = `cart.${theirs.getState().waiting[1].key}`;
  expect(device.get.mock.calls.flat().filter((key) => key === second || key === last)).toHaveLength(
    2,
  );
});

test('a write is still sent when storage is cleared and another tab then stores its own', async () => {
  const slow = network.holdRequest('POST /items', { times: 1 });
  const page = openPage();
  for (const item of ['tea', 'jam']) page.keep(item);
  await slow.caught();
  localStorage.clear();
  openPage(closing).keep('oats');
  await Promise.all([slow.release(), page.drained()]);
  expect([...added.values()]).toEqual(['tea', 'jam']);
});

test('what full storage would not take is stored once there is room', () => {
  const page = openPage(closing);
  vi.spyOn(Storage.prototype, 'setItem').mockImplementationOnce(() => {
    throw new Error('Full');
  });
  page.keep('tea');
  expect(page.getState().hasUnstored).toBe(true);
  page.keep('jam');
  const { waiting } = openPage(closing).getState();
  expect(waiting.map(({ change }) => change)).toEqual(['tea', 'jam']);
});

test('a refusal may discard the rest, and each write ends once', async () => {
  const ended = [];
  const page = openPage({
    send: async () => ({ status: 'refused' }),
    onSettled: (change) => ended.push(change) < 10 && page.discard('Discarded'),
  });
  for (const item of ['tea', 'jam', 'oats']) page.keep(item);
  await page.drained();
  expect(ended).toEqual(['tea', 'jam', 'oats']);
});

test('a closed queue sends no more, and leaves its writes for the next', async () => {
  const tries = vi.fn(async () => ({ status: 'delayed' }));
  const page = openPage({ send: tries, delays: [0] });
  page.keep('tea');
  page.close();
  await openPage().drained();
  expect([tries.mock.calls.length, [...added.values()]]).toEqual([1, ['tea']]);
});

test('an open tab obeys the Retry-After that another was given', async () => {
  const told = openPage({ send: async () => ({ status: 'delayed', retryAfter: 3_600_000 }) });
  told.keep('tea');
  const tries = vi.fn(async () => ({ status: 'delayed' }));
  const other = openPage({ send: tries });
  await vi.waitFor(() => expect(other.getState().delay?.isStuck).toBe(true));
  expect(tries).toHaveBeenCalledOnce();
});

/** What this tab hears when another stores a key that was missing. */
function storeElsewhere(key, newValue) {
  localStorage.setItem(key, newValue);
  dispatchEvent(new StorageEvent('storage', { key, newValue, oldValue: null }));
}

test('writes count as unstored once cleared storage has a new owner', () => {
  const page = openPage({ ...closing, device: browserDevice('owner', 'ana') });
  onTestFinished(page.close);
  page.keep('tea');
  localStorage.clear();
  storeElsewhere('owner', 'ben');
  expect(page.getState().hasUnstored).toBe(true);
});

test('writes are stored again when cleared storage gets its owner back from another tab', () => {
  const page = openPage({ ...closing, device: browserDevice('owner', 'ana') });
  onTestFinished(page.close);
  page.keep('tea');
  localStorage.clear();
  storeElsewhere('owner', 'ana');
  expect(localStorage.getItem(`cart.${page.getState().waiting[0].key}`)).toContain('tea');
});

test('a subscriber that throws is reported, and stops neither the others nor the queue', async () => {
  // The test runner's own listeners would fail the run.
  const runners = process.listeners('unhandledRejection');
  const reported = vi.fn();
  process.removeAllListeners('unhandledRejection').on('unhandledRejection', reported);
  onTestFinished(() => {
    process.off('unhandledRejection', reported);
    for (const listener of runners) process.on('unhandledRejection', listener);
  });
  const [page, next] = [openPage(), vi.fn()];
  page.subscribe(() => {
    throw new Error('A bug');
  });
  page.subscribe(next);

  for (const item of ['tea', 'jam']) page.keep(item);
  await page.drained();
  expect([...added.values()]).toEqual(['tea', 'jam']);
  await vi.waitFor(() => expect(reported).toHaveBeenCalledTimes(next.mock.calls.length));
  expect(reported.mock.calls[0][0].message).toBe('A bug');
});
