// The rules of any/safe-retry.ts, through each library's binding.
import { configureStore } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query';
import { controlNetwork } from '@state-lab/races/msw';
import { onlineManager, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { act, cleanup, renderHook } from '@testing-library/react';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { useSafeRetry } from './react/safe-retry';
import { createRetryingThunk } from './redux/safe-retry';
import { withSafeRetry } from './rtk-query/safe-retry';
import { useSafeMutation } from './tanstack-query/safe-retry';

const ORDERS = 'http://shop.test/orders';
const POST = 'POST /orders';
const orders = new Map();
const keyOf = ({ headers }) => headers.get('Idempotency-Key');
const network = controlNetwork(
  [
    http.all(ORDERS, async ({ request }) => {
      if (!orders.has(keyOf(request))) orders.set(keyOf(request), (await request.json()).item);
      return Response.json({});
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
  onlineManager.setOnline(true);
  orders.clear();
});

const POLL = { interval: 1, timeout: 10_000 };
const tick = async (ms = 0) => act(() => vi.advanceTimersByTimeAsync(ms).then(network.settled));
const ordered = () => [...orders.values()];
const keyCount = () => new Set(network.requests().map(keyOf)).size;
const isUnconfirmed = ({ status }) => typeof status !== 'number' || status >= 500;

async function post(body, key) {
  const headers = { 'Idempotency-Key': key };
  const { ok, status } = await fetch(ORDERS, {
    method: 'POST',
    body: JSON.stringify(body),
    headers,
  });
  if (!ok) throw Object.assign(new Error('Refused'), { status });
}

/** Each starts an app, and returns the hook of its order screen. `done` is told of each ending. */
const bindings = {
  React: (done, send) =>
    function useOrder() {
      const place = useSafeRetry((body, key) => send(body, key), isUnconfirmed);
      return (body) => place(body).then(done, done);
    },
  Redux(done, send) {
    const place = createRetryingThunk('place', send, isUnconfirmed);
    const { dispatch } = configureStore({
      reducer: () => null,
      // One test submits a form, which this check would warn of.
      middleware: (getDefault) => getDefault({ serializableCheck: false }),
    });
    return () => (body) => dispatch(place({ body })).then(done);
  },
  'RTK Query'(done, _send, method = 'POST') {
    const api = createApi({
      baseQuery: withSafeRetry(fetchBaseQuery()),
      endpoints: (build) => ({
        place: build.mutation({ query: (body) => ({ url: ORDERS, method, body }) }),
      }),
    });
    const { dispatch } = configureStore({
      reducer: { api: api.reducer },
      middleware: (getDefault) => getDefault().concat(api.middleware),
    });
    return () => (body) => dispatch(api.endpoints.place.initiate(body)).then(done);
  },
  'TanStack Query': (done, send) =>
    function useOrder() {
      return useSafeMutation((body, key) => send(body, key), isUnconfirmed, { onSettled: done })
        .submit;
    },
};

function openApp(name, { send = post, method } = {}) {
  const done = vi.fn();
  const useOrder = bindings[name](done, send, method);
  const client = new QueryClient();
  const wrapper = (props) => <QueryClientProvider client={client} {...props} />;
  const mount = () => renderHook(useOrder, { wrapper, reactStrictMode: true });
  let screen = mount();

  const press = (body) => act(() => void screen.result.current(body));
  /** Runs the clock until that many submissions have ended in all. */
  const ended = (count) =>
    expect.poll(() => tick(2000).then(() => done.mock.calls.length), POLL).toBe(count);
  async function submit(body) {
    const before = done.mock.calls.length;
    press(body);
    await ended(before + 1);
  }
  async function submitUnconfirmed(body) {
    network.loseAnswer(/orders/, { times: 3 });
    await submit(body);
  }
  function remount() {
    screen.unmount();
    screen = mount();
  }
  return { press, ended, submit, submitUnconfirmed, remount, done };
}

const tea = { item: 'tea' };
const jam = { item: 'jam' };

describe.each(Object.keys(bindings))('%s', (name) => {
  test('an unconfirmed order is the same after a remount, and new once confirmed', async () => {
    const app = openApp(name);
    await app.submitUnconfirmed(tea);
    app.remount();
    await app.submit(tea);
    expect(ordered()).toEqual(['tea']);
    await app.submit(tea);
    expect(ordered()).toEqual(['tea', 'tea']);
  });

  test('two unconfirmed orders each keep their key', async () => {
    const app = openApp(name);
    for (const body of [tea, jam]) await app.submitUnconfirmed(body);
    for (const body of [tea, jam]) await app.submit(body);
    expect(ordered()).toEqual(['tea', 'jam']);
  });

  test('a double press, and a press after a remount, share the request under way', async () => {
    const app = openApp(name);
    const slow = network.holdAnswer(POST);
    app.press(tea);
    app.press(tea);
    await slow.caught();
    app.remount();
    app.press(tea);
    await tick();
    await act(() => slow.release());
    await app.ended(3);
    expect(network.requests()).toHaveLength(1);
  });

  test('the order of its fields does not make an order new', async () => {
    const app = openApp(name);
    await app.submitUnconfirmed({ item: 'tea', quantity: 1 });
    await app.submit({ quantity: 1, item: 'tea' });
    expect(ordered()).toEqual(['tea']);
  });

  test.each([
    [429, 1],
    [409, 2],
  ])('after a lost answer and then a %i, the presses have used %i key(s)', async (status, keys) => {
    const app = openApp(name);
    network.loseAnswer(POST);
    network.fail(POST, status);
    await app.submit(tea);
    await app.submit(tea);
    expect(keyCount()).toBe(keys);
  });
});

describe.each(['React', 'Redux', 'TanStack Query'])('%s', (name) => {
  test.each([
    ["RTK Query's `{ error }`", () => ({ error: { status: 'FETCH_ERROR' } })],
    ['a rejected action', (error) => ({ error, meta: { requestStatus: 'rejected' } })],
  ])('a `send` that resolves to %s is retried, and keeps its key', async (_what, toResult) => {
    const app = openApp(name, { send: (body, key) => post(body, key).catch(toResult) });
    await app.submitUnconfirmed(tea);
    await app.submit(tea);
    expect(network.requests()).toHaveLength(4);
    expect(ordered()).toEqual(['tea']);
  });

  test('one form is not taken for another', async () => {
    const app = openApp(name, { send: (form, key) => post(Object.fromEntries(form), key) });
    await app.submitUnconfirmed(new URLSearchParams(tea));
    for (const body of [jam, tea]) await app.submit(new URLSearchParams(body));
    expect(ordered()).toEqual(['tea', 'jam']);
  });
});

test('TanStack Query sends one order for two presses while offline', async () => {
  const app = openApp('TanStack Query');
  act(() => onlineManager.setOnline(false));
  app.press(tea);
  await tick();
  app.press(tea);
  act(() => onlineManager.setOnline(true));
  await expect.poll(() => tick().then(() => app.done.mock.calls.length), POLL).toBeGreaterThan(0);
  expect(ordered()).toEqual(['tea']);
  expect(app.done).toHaveBeenCalledOnce();
});

test('RTK Query takes a value that is set again, after another, for a new write', async () => {
  const app = openApp('RTK Query', { method: 'PUT' });
  await app.submitUnconfirmed(tea);
  for (const body of [jam, tea]) await app.submit(body);
  expect(ordered()).toEqual(['tea', 'jam', 'tea']);
});

test('React keeps the keys of different writes apart, though their bodies are equal', async () => {
  const { result } = renderHook(() => [
    useSafeRetry((_body, key) => post(tea, key), isUnconfirmed),
    useSafeRetry((_body, key) => post(jam, key), isUnconfirmed),
    useSafeRetry(post, isUnconfirmed, 'shop/1'),
    useSafeRetry(post, isUnconfirmed, 'shop/2'),
  ]);
  await Promise.all(result.current.map((place) => place(tea)));
  expect(keyCount()).toBe(4);
});
