// Four recipes as one cart, in each library. Its lines are stored writes. Its wrapping and coupon
// are optimistic, and are taken back if refused. The order follows them all, and is safe to retry.
import { configureStore, createAsyncThunk } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { controlNetwork } from '@state-lab/races/msw';
import { QueryClient, QueryClientProvider, useMutationState } from '@tanstack/react-query';
import { act, cleanup, renderHook } from '@testing-library/react';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { useEffect } from 'react';
import { Provider, useSelector } from 'react-redux';
import { afterAll, afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createQueues } from './any/ordered-writes';
import { applyPending } from './any/take-back-one';
import { useKeptWrites } from './react/kept-writes';
import { useOrderedWrites } from './react/ordered-writes';
import { useSafeRetry } from './react/safe-retry';
import { usePendingChanges } from './react/take-back-one';
import { createKeptWrites as createKeptThunks } from './redux/kept-writes';
import { createOrderedThunk } from './redux/ordered-writes';
import { createRetryingThunk } from './redux/safe-retry';
import { createOptimistic } from './redux/take-back-one';
import { createKeptWrites as createKeptMutations } from './rtk-query/kept-writes';
import { withOrderedWrites } from './rtk-query/ordered-writes';
import { withSafeRetry } from './rtk-query/safe-retry';
import { createPendingChanges } from './rtk-query/take-back-one';
import { keepWrites } from './tanstack-query/kept-writes';
import { useOrderedMutation } from './tanstack-query/ordered-writes';
import { useSafeMutation } from './tanstack-query/safe-retry';
import { useOptimisticQuery } from './tanstack-query/take-back-one';

const SHOP = 'http://shop.test';
let onServer, orders, usedKeys;

/** Applies each idempotency key once. */
const once =
  (run) =>
  async ({ request }) => {
    const key = request.headers.get('Idempotency-Key');
    const body = await request.json();
    if (body.coupon) return Response.json({ code: 'no_such_coupon' }, { status: 409 });
    if (!usedKeys.has(key)) run(body);
    usedKeys.add(key);
    return Response.json({});
  };
const network = controlNetwork(
  [
    http.get(`${SHOP}/cart`, () => Response.json(onServer)),
    http.patch(
      `${SHOP}/cart`,
      once((change) => (onServer = apply(onServer, change))),
    ),
    http.post(
      `${SHOP}/orders`,
      once(() => orders.push(onServer)),
    ),
  ],
  { quietTime: 2 },
);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
beforeEach(() => {
  vi.useFakeTimers();
  [onServer, orders, usedKeys] = [{}, [], new Set()];
});
afterEach(async () => {
  cleanup();
  await network.reset();
  vi.useRealTimers();
  localStorage.clear();
});

const apply = (cart, change) => ({ ...cart, ...change });
const ignore = () => {};
const isUnconfirmed = (error) => error instanceof TypeError;
const headersFor = (key) => ({ 'Idempotency-Key': key });
const request =
  (method, path) =>
  (body, key = crypto.randomUUID()) =>
    fetch(SHOP + path, { method, body: JSON.stringify(body), headers: headersFor(key) });
const patchCart = request('PATCH', '/cart');
const getCart = async () => (await fetch(`${SHOP}/cart`)).json();
const orFail = (send) => async (body, key) => {
  if (!(await send(body, key)).ok) throw new Error('Refused');
};
const postOrder = orFail(request('POST', '/orders'));

/** `confirm` gets each line that the server has accepted. */
const keptOptions = (confirm) => ({
  storage: localStorage,
  prefix: 'cart.',
  isChange: (value) => typeof value === 'object',
  send: patchCart,
  onExpired: ignore,
  onSettled: (change, { status }) => status === 'accepted' && confirm(change),
});

function withReact() {
  function useCart() {
    const enqueue = useOrderedWrites();
    const { shown, change, setConfirmed } = usePendingChanges({}, apply);
    const [waiting, setLine] = useKeptWrites({
      ...keptOptions((line) => setConfirmed((cart) => apply(cart, line))),
      send: (line, key) => enqueue('cart', () => patchCart(line, key)),
    });
    const place = useSafeRetry(
      (body, key) => enqueue('cart', () => postOrder(body, key)),
      isUnconfirmed,
    );
    return {
      shown: applyPending(shown, waiting, apply),
      setLine,
      edit: (edit) => change(edit, () => enqueue('cart', () => patchCart(edit))).catch(ignore),
      order: (body) => place(body).catch(ignore),
    };
  }
  return { useCart };
}

function withRedux() {
  const lanes = new Map();
  const enqueue = createQueues(lanes);
  const read = createAsyncThunk('read', getCart);
  const write = createOrderedThunk('edit', () => 'cart', orFail(patchCart));
  const place = createRetryingThunk(
    'place',
    (body, key) => enqueue('cart', () => postOrder(body, key)),
    isUnconfirmed,
  );
  const cart = createOptimistic({ initial: {}, read, write, apply });
  const kept = createKeptThunks({
    ...keptOptions((line) => store.dispatch(write.fulfilled(undefined, 'line', line))),
    send: (line, key) => enqueue('cart', () => patchCart(line, key)),
  });
  const store = configureStore({
    reducer: { cart: cart.reducer, kept: kept.reducer },
    middleware: (getDefault) => getDefault({ thunk: { extraArgument: { lanes } } }),
  });

  function useCart() {
    useEffect(() => void store.dispatch(kept.restore()), []);
    const shown = useSelector((state) => cart.selectShown(state.cart));
    const waiting = useSelector((state) => state.kept);
    return {
      shown: applyPending(shown, waiting, apply),
      setLine: (line) => store.dispatch(kept.write(line)),
      edit: (edit) => store.dispatch(write(edit)),
      order: (body) => store.dispatch(place({ body })),
    };
  }
  return { useCart, wrapper: (props) => <Provider store={store} {...props} /> };
}

function withRtkQuery() {
  const kept = createKeptMutations(keptOptions(ignore));
  const edits = createPendingChanges('edits');
  const track = (change, lifecycle) =>
    edits.track(change, lifecycle, () =>
      lifecycle.dispatch(
        api.util.updateQueryData('cart', undefined, (cart) => apply(cart, change)),
      ),
    );
  const api = createApi({
    baseQuery: withOrderedWrites(withSafeRetry(fetchBaseQuery({ baseUrl: SHOP }))),
    endpoints: (build) => ({
      cart: build.query({ query: () => '/cart' }),
      setLine: build.mutation({
        queryFn: (write, _api, _extra, baseQuery) =>
          kept.deliver(write, ({ change, key }) =>
            baseQuery({ url: '/cart', method: 'PATCH', body: change, headers: headersFor(key) }),
          ),
        onQueryStarted: ({ change }, lifecycle) => track(change, lifecycle),
      }),
      edit: build.mutation({
        query: (body) => ({ url: '/cart', method: 'PATCH', body }),
        onQueryStarted: track,
      }),
      order: build.mutation({ query: (body) => ({ url: '/orders', method: 'POST', body }) }),
    }),
  });
  const store = configureStore({
    reducer: { api: api.reducer, edits: edits.reducer },
    middleware: (getDefault) => getDefault().concat(api.middleware),
    // By default subscribers hear at the next animation frame, which fake timers do not bring.
    enhancers: (getDefault) => getDefault({ autoBatch: { type: 'tick' } }),
  });

  function useCart() {
    const { data = {} } = api.useCartQuery();
    const pending = useSelector((state) => state.edits);
    const [setLine] = api.useSetLineMutation();
    const [edit] = api.useEditMutation();
    const [order] = api.useOrderMutation();
    useEffect(() => kept.restore().forEach((write) => void setLine(write)), [setLine]);
    return {
      shown: applyPending(data, pending, apply),
      setLine: (line) => setLine(kept.keep(line)),
      edit,
      order,
    };
  }
  return { useCart, wrapper: (props) => <Provider store={store} {...props} /> };
}

function withTanStackQuery() {
  const client = new QueryClient();
  const cartQuery = { queryKey: ['cart'], queryFn: getCart };
  const setLine = keepWrites(
    client,
    keptOptions((line) => client.setQueryData(['cart'], (cart) => apply(cart, line))),
  );

  function useCart() {
    const save = useOrderedMutation({ mutationFn: (edit) => patchCart(edit) }, () => 'cart.');
    const { shown = {}, mutation } = useOptimisticQuery(cartQuery, save, apply);
    const { submit } = useSafeMutation(postOrder, isUnconfirmed, { scope: { id: 'cart.' } });
    const waiting = useMutationState({
      filters: { mutationKey: ['cart.'], status: 'pending' },
      select: ({ state }) => state.variables,
    });
    return {
      shown: applyPending(shown, waiting, apply),
      setLine,
      edit: mutation.mutate,
      order: submit,
    };
  }
  return { useCart, wrapper: (props) => <QueryClientProvider client={client} {...props} /> };
}

const POLL = { interval: 1, timeout: 10_000 };
const tick = async (ms = 1) => act(() => vi.advanceTimersByTimeAsync(ms).then(network.settled));
const eventually = (read, ms) => expect.poll(() => tick(ms).then(read), POLL);
const having =
  (text) =>
  ({ body }) =>
    body.includes(text);

test.each([
  ['React', withReact],
  ['Redux Toolkit', withRedux],
  ['RTK Query', withRtkQuery],
  ['TanStack Query', withTanStackQuery],
])('%s keeps, orders, takes back and retries in one cart', async (_name, start) => {
  // The last page left a line unsent, and the server is down.
  localStorage.setItem(
    'cart.a1',
    JSON.stringify({ key: 'a1', at: Date.now(), change: { tea: 1 } }),
  );
  const outage = network.fail('PATCH /cart', { status: 503, times: Infinity });
  const { useCart, wrapper } = start();
  const mount = () => renderHook(useCart, { wrapper, reactStrictMode: true });
  let screen = mount();
  const press = async (what, value) => act(async () => void screen.result.current[what](value));
  const shown = () => screen.result.current.shown;

  await press('setLine', { tea: 2 });
  await eventually(() => outage.count(), 500).toBeGreaterThan(3);
  expect([shown(), onServer, localStorage.length]).toEqual([{ tea: 2 }, {}, 2]);
  outage.stop();
  await eventually(() => localStorage.length, 1000).toBe(0);
  expect([shown(), onServer]).toEqual([{ tea: 2 }, { tea: 2 }]);

  // A refused coupon between two wrappings, and an order behind them whose answers are all lost.
  const [red, blue] = [network.holdRequest(having('red')), network.holdRequest(having('blue'))];
  const lost = network.loseAnswer('POST /orders', { times: 3 });
  const edits = [{ wrap: 'red' }, { coupon: 'FREE' }, { wrap: 'blue' }];
  for (const edit of edits) await press('edit', edit);
  await press('order', { address: 'Home' });
  await eventually(shown).toEqual({ tea: 2, wrap: 'blue', coupon: 'FREE' });
  await act(() =>
    red
      .caught()
      .then(red.release)
      .then(() => blue.caught()),
  );
  await eventually(shown).toEqual({ tea: 2, wrap: 'blue' });
  expect([onServer, orders]).toEqual([{ tea: 2, wrap: 'red' }, []]);
  await act(() => blue.release());
  await eventually(() => lost.count(), 1000).toBe(3);
  await tick();
  expect(shown()).toEqual(onServer);

  // The buyer leaves, comes back, and orders again.
  screen.unmount();
  screen = mount();
  await press('order', { address: 'Home' });
  await eventually(() => network.requests('POST /orders').at(-1).state).toBe('answered');
  expect(orders).toEqual([{ tea: 2, wrap: 'blue' }]);
});
