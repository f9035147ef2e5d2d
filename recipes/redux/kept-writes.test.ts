import { configureStore, createAsyncThunk, createReducer } from '@reduxjs/toolkit';
import { controlNetwork } from '@state-lab/races/msw';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createKeptWrites } from './kept-writes';

let cart = [];
const network = controlNetwork([
  http.post('http://shop.test/cart', async ({ request }) => {
    const line = await request.json();
    if (!cart.some(({ key }) => key === line.key)) cart.push(line);
    return new Response();
  }),
]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
beforeEach(() => void vi.useFakeTimers());
afterEach(async () => {
  await network.reset();
  await network.settled().then(network.reset); // A closed page is now answered, and sends more.
  vi.restoreAllMocks().useRealTimers();
  localStorage.clear();
  cart = [];
});

const tick = (ms = 0) => vi.advanceTimersByTimeAsync(ms).then(network.settled);
const isChange = (value) => typeof value === 'string';
const send = (change, key = crypto.randomUUID()) =>
  fetch('http://shop.test/cart', { method: 'POST', body: JSON.stringify({ change, key }) });

function open(onExpired) {
  const options = { storage: localStorage, prefix: 'cart.', isChange, send, onExpired };
  const kept = createKeptWrites(options);
  const store = configureStore({ reducer: { kept: kept.reducer } });
  void store.dispatch(kept.restore());
  const write = (change) => void store.dispatch(kept.write(change));
  return { write, waiting: () => store.getState().kept };
}

test('without it, a write made offline is never sent, even if the state is saved', async () => {
  const add = createAsyncThunk('add', (line) => send(line));
  const reducer = createReducer([], (builder) => {
    builder.addCase(add.pending, (lines, { meta }) => [...lines, meta.arg]);
  });
  const store = configureStore({ reducer });
  network.fail('POST /cart');
  await store.dispatch(add('tea'));

  const reloaded = configureStore({ reducer, preloadedState: store.getState() });
  await tick(60_000);
  expect(reloaded.getState()).toEqual(['tea']);
  expect(network.requests()).toMatchObject([{ state: 'failed' }]);
});

test('with it, writes outlive a reload and an outage, in order and with their keys', async () => {
  const neverAnswered = network.holdAnswer('POST /cart');
  const before = open();
  before.write('tea');
  vi.setSystemTime(Date.now() - 60_000);
  before.write('jam');
  expect(localStorage).toHaveLength(2);
  await tick();
  await neverAnswered.caught();

  const outage = network.fail('POST /cart');
  const { waiting } = open();
  await tick();
  await outage.caught();
  expect(waiting()).toHaveLength(2);
  await tick(3000);
  await expect.poll(() => tick().then(waiting)).toEqual([]);
  const sent = network.requests().map(({ body }) => JSON.parse(body).change);
  expect(sent).toEqual(['tea', 'tea', 'tea', 'jam']);
  expect(cart).toMatchObject([{ change: 'tea' }, { change: 'jam' }]);
  expect(localStorage).toHaveLength(0);
});

test('with it, a write over 23 hours old is dropped and reported', async () => {
  const neverArrives = network.holdRequest('POST /cart');
  open().write('tea');
  await tick();
  await neverArrives.caught();
  vi.setSystemTime(Date.now() + 23.5 * 60 * 60 * 1000);
  const onExpired = vi.fn();
  open(onExpired);
  await tick();
  expect(onExpired.mock.calls).toEqual([['tea']]);
  expect(cart).toEqual([]);
  expect(localStorage).toHaveLength(0);
});

test('with it, invalid values and full storage stop nothing', async () => {
  const invalidValues = [
    '{',
    'null',
    '{"key":"2","at":1,"change":7}',
    '{"key":"3","change":"jam"}',
  ];
  invalidValues.forEach((value, index) => localStorage.setItem(`cart.${index}`, value));
  vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
    throw new DOMException('Full', 'QuotaExceededError');
  });
  const onExpired = vi.fn();
  open(onExpired).write('tea');
  await expect.poll(() => tick().then(() => cart)).toMatchObject([{ change: 'tea' }]);
  expect(onExpired).not.toHaveBeenCalled();
});
