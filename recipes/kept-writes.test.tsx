// The rules of any/kept-writes.ts, through each library's binding. Two pages on one storage are two tabs.
import { configureStore, createAsyncThunk } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query';
import { controlNetwork } from '@state-lab/races/msw';
import { focusManager, onlineManager, QueryClient } from '@tanstack/react-query';
import { act, cleanup, renderHook } from '@testing-library/react';
import { http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { useKeptWrites } from './react/kept-writes';
import * as redux from './redux/kept-writes';
import * as rtkQuery from './rtk-query/kept-writes';
import { keepWrites } from './tanstack-query/kept-writes';

const CART = 'http://shop.test/cart';
const PUT = 'PUT /cart';
/** The quantity that each idempotency key has set, in the order applied. */
const applied = new Map();
const network = controlNetwork(
  [
    http.put(CART, async ({ request }) => {
      const { change, key } = await request.json();
      if (!applied.has(key)) applied.set(key, change);
      return Response.json({ quantity: change });
    }),
  ],
  { quietTime: 2 },
);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
beforeEach(() => void vi.useFakeTimers());
afterEach(async () => {
  cleanup();
  await network.reset();
  vi.useRealTimers();
  focusManager.setFocused(undefined);
  onlineManager.setOnline(true);
  localStorage.clear();
  applied.clear();
});

const POLL = { interval: 1, timeout: 10_000 };
const tick = async (ms = 0) => act(() => vi.advanceTimersByTimeAsync(ms).then(network.settled));
const sent = () => network.requests().map(({ body }) => JSON.parse(body).change);
const quantities = () => [...applied.values()];

/** Runs the clock until storage is empty. */
async function expectDelivered(expected) {
  await expect.poll(() => tick(500).then(() => localStorage.length), POLL).toBe(0);
  expect(quantities()).toEqual(expected);
}

const put = (change, key) => fetch(CART, { method: 'PUT', body: JSON.stringify({ change, key }) });
const toRequest = ({ change, key }) => ({ url: CART, method: 'PUT', body: { change, key } });
const optionsWith = (more) => ({
  storage: localStorage,
  prefix: 'cart.',
  isChange: (value) => typeof value === 'number',
  onExpired: () => {},
  send: put,
  ...more,
});

function createMutation(definition) {
  const api = createApi({
    baseQuery: fetchBaseQuery(),
    endpoints: (build) => ({ put: build.mutation(definition) }),
  });
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (getDefault) => getDefault().concat(api.middleware),
  });
  return (write) => store.dispatch(api.endpoints.put.initiate(write));
}

const openRtkQuery = (createSend) => (more) => {
  const kept = rtkQuery.createKeptWrites(optionsWith(more));
  const mutate = createMutation({
    queryFn: (write, _api, _extra, baseQuery) => kept.deliver(write, createSend(write, baseQuery)),
  });
  for (const write of kept.restore()) void mutate(write);
  return { write: (change) => void mutate(kept.keep(change)) };
};

/** Each opens a page. */
const bindings = {
  React(more) {
    const { result, unmount } = renderHook(() => useKeptWrites(optionsWith(more)), {
      reactStrictMode: true,
    });
    return { write: (change) => act(() => result.current[1](change)), unmount };
  },
  Redux(more) {
    const kept = redux.createKeptWrites(optionsWith(more));
    const store = configureStore({ reducer: { kept: kept.reducer } });
    void store.dispatch(kept.restore());
    return { write: (change) => void store.dispatch(kept.write(change)) };
  },
  'RTK Query': openRtkQuery((_write, baseQuery) => (each) => baseQuery(toRequest(each))),
  'RTK Query, sending only its own': openRtkQuery(
    (write, baseQuery) => () => baseQuery(toRequest(write)),
  ),
  'TanStack Query': (more) => ({ write: keepWrites(new QueryClient(), optionsWith(more)) }),
};

const PORTAL = '<html>Sign in to the Wi-Fi</html>';
const DELAYS = {
  ...Object.fromEntries([401, 408, 429, 500, 503].map((status) => [`a ${status}`, { status }])),
  "a portal's 200": { response: () => HttpResponse.html(PORTAL) },
  "a proxy's untyped 404": { response: () => new Response(PORTAL, { status: 404 }) },
};

describe.each(Object.entries(bindings))('%s', (_name, open) => {
  test.each(Object.entries(DELAYS))('%s only delays a write', async (_what, how) => {
    const failure = network.fail(PUT, how);
    open().write(5);
    await tick();
    await failure.caught();
    await expectDelivered([5]);
  });

  test('a refusal ends a write, is reported, and does not stop the next', async () => {
    network.fail(PUT, 409);
    const onSettled = vi.fn();
    const page = open({ onSettled });
    page.write(5);
    page.write(6);
    await expectDelivered([6]);
    expect(sent()).toEqual([5, 6]);
    expect(onSettled.mock.calls).toMatchObject([
      [5, { status: 'refused' }],
      [6, { status: 'accepted' }],
    ]);
  });

  test('Retry-After is obeyed, even on reconnecting', async () => {
    const response = () => new Response(null, { status: 429, headers: { 'Retry-After': '60' } });
    const failure = network.fail(PUT, { response });
    open().write(5);
    await tick();
    await failure.caught();
    await tick(30_000);
    window.dispatchEvent(new Event('online'));
    await tick(25_000);
    expect(sent()).toEqual([5]);
    await tick(35_000);
    await expectDelivered([5]);
  });

  test('a request that hangs is sent again', async () => {
    const hanging = network.holdRequest(PUT);
    open().write(5);
    await tick();
    await hanging.caught();
    await tick(10_000);
    await expectDelivered([5]);
  });

  test('sending goes on after an unmount, and in a hidden tab', async () => {
    const failure = network.fail(PUT);
    const page = open();
    page.write(5);
    page.write(6);
    await tick();
    await failure.caught();
    page.unmount?.();
    focusManager.setFocused(false);
    await expectDelivered([5, 6]);
  });

  test('with two tabs open, the server ends on the last write', async () => {
    const [a, b] = [open(), open()];
    const slow = network.holdRequest(PUT);
    a.write(5);
    a.write(6);
    await tick();
    await slow.caught();
    b.write(3);
    await tick(100);
    await tick(100);
    await act(() => slow.release());
    await expectDelivered([5, 6, 3]);
    expect(sent().filter((quantity) => quantity === 6)).toEqual([6]);
  });

  test('the stored format is read to the letter', async () => {
    vi.setSystemTime(1798761660000);
    localStorage.setItem('cart.a1', '{"key":"a1","at":1798761600001,"change":6}');
    localStorage.setItem('cart.b2', '{"key":"b2","at":1798761600000,"change":5}');
    open();
    await expectDelivered([5, 6]);
    expect([...applied.keys()]).toEqual(['b2', 'a1']);
    expect(sent()).toEqual([5, 6]);
  });
});

describe("a closed tab's write", () => {
  const leaveBehind = () =>
    localStorage.setItem('cart.a1', JSON.stringify({ key: 'a1', at: Date.now(), change: 5 }));

  test.each(['React', 'Redux', 'RTK Query', 'TanStack Query'])(
    'is sent first by %s',
    async (name) => {
      const page = bindings[name]();
      leaveBehind();
      page.write(3);
      await expectDelivered([5, 3]);
    },
  );

  test('holds up a `send` with no parameter for 30 seconds, once', async () => {
    const page = bindings['RTK Query, sending only its own']();
    leaveBehind();
    page.write(3);
    page.write(4);
    await tick(29_000);
    expect(sent()).toEqual([]);
    await tick(1000);
    await expect.poll(() => tick().then(quantities), POLL).toEqual([3, 4]);
  });
});

const putThunk = createAsyncThunk('put', async ({ change, key }, { rejectWithValue }) => {
  const { ok, status } = await put(change, key);
  return ok ? status : rejectWithValue({ status });
});

describe.each([
  ["RTK Query's result", () => createMutation({ query: toRequest })],
  [
    "a thunk's action",
    () => (write) => configureStore({ reducer: () => null }).dispatch(putThunk(write)),
  ],
])('a `send` that resolves to %s', (_what, createSend) => {
  test('is retried after no answer or a 503, and ends on a 409', async () => {
    const mutate = createSend();
    for (const how of [undefined, 503, 409]) network.fail(PUT, how);
    const page = bindings.Redux({ send: (change, key) => mutate({ change, key }) });
    page.write(5);
    page.write(6);
    await expectDelivered([6]);
    expect(sent()).toEqual([5, 5, 5, 6]);
  });
});

test('reconnecting ends a pause', async () => {
  const failure = network.fail(PUT);
  bindings.Redux().write(5);
  await failure.caught();
  await tick();
  const retry = network.holdAnswer(PUT);
  window.dispatchEvent(new Event('online'));
  await retry.caught().then(retry.release);
  expect(quantities()).toEqual([5]);
});

test('TanStack Query waits while offline, and needs no provider to resume', async () => {
  onlineManager.setOnline(false);
  bindings['TanStack Query']().write(5);
  await tick();
  expect(sent()).toEqual([]);
  onlineManager.setOnline(true);
  await expectDelivered([5]);
});

test('React retries with the latest `send`', async () => {
  const send = () => Promise.reject(new Error('The token has expired.'));
  const { result, rerender } = renderHook(useKeptWrites, { initialProps: optionsWith({ send }) });
  act(() => result.current[1](5));
  await tick();
  rerender(optionsWith());
  await expectDelivered([5]);
});
