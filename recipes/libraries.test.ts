// The README's way to call safe-retry from each library, against a server that follows the
// Idempotency-Key draft.
import { configureStore, createAsyncThunk } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query';
import { MutationObserver, QueryClient } from '@tanstack/react-query';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { randomId } from './any/random-id';
import { withRetries } from './any/safe-retry';

let orders, running;
const server = setupServer(
  http.post('http://shop.test/:shop', async ({ request: { headers }, params }) => {
    if (headers.get('authorization') !== 'Bearer 1') return new Response(null, { status: 401 });
    const key = headers.get('Idempotency-Key');
    const earlier = orders.find((order) => order.key === key);
    if (earlier && running) return new Response(null, { status: 409 });
    if (!earlier) orders.push({ key, shop: params.shop });
    await running;
    return Response.json({ shop: params.shop }, { status: 201 });
  }),
);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
beforeEach(() => void ([orders, running] = [[], undefined]));

const headers = { authorization: 'Bearer 1' };

const placeOrder = ({ shop, key, ...options }) =>
  withRetries(
    key,
    async (idempotencyKey, signal) => {
      const response = await fetch(`http://shop.test/${shop}`, {
        method: 'POST',
        headers: { ...headers, 'Idempotency-Key': idempotencyKey },
        signal,
      });
      if (response.status === 201) return { status: 'accepted', data: await response.json() };
      return { status: response.status === 422 ? 'refused' : 'delayed' };
    },
    options,
  );

const thunk = createAsyncThunk('orders/place', placeOrder);

const api = createApi({
  baseQuery: fetchBaseQuery({
    baseUrl: 'http://shop.test',
    headers,
    prepareHeaders: (all, { arg }) => all.set('Idempotency-Key', arg.key),
  }),
  endpoints: (build) => ({
    placeOrder: build.mutation({
      async queryFn({ shop, key, ...options }, _api, _extra, baseQuery) {
        async function send() {
          const { data, meta } = await baseQuery({ url: shop, method: 'POST', key });
          return meta?.response?.status === 201
            ? { status: 'accepted', data }
            : { status: 'delayed' };
        }
        const verdict = await withRetries(key, send, options);
        return verdict.status === 'accepted'
          ? { data: verdict }
          : { error: { status: verdict.status } };
      },
    }),
  }),
});

const store = configureStore({
  reducer: { api: api.reducer },
  middleware: (all) =>
    all({ immutableCheck: false, serializableCheck: false }).concat(api.middleware),
});
const client = new QueryClient();

describe.each([
  ['React', placeOrder],
  ['Redux Toolkit', (order) => store.dispatch(thunk(order)).unwrap()],
  [
    'RTK Query',
    (order) =>
      store
        .dispatch(api.endpoints.placeOrder.initiate(order))
        .then(({ data, error }) => data ?? error),
  ],
  [
    'TanStack Query',
    (order) => new MutationObserver(client, { mutationFn: placeOrder }).mutate(order),
  ],
])('%s', (_name, press) => {
  test.each([
    ['the same order to two shops at once is two', ['north', 'south']],
    ['"add one", pressed three times quickly, is three', ['north', 'north', 'north']],
  ])('%s, each with the client’s own headers', async (_what, shops) => {
    const verdicts = await Promise.all(shops.map((shop) => press({ shop, key: randomId() })));
    expect(verdicts.map(({ data }) => data.shop)).toEqual(shops);
    expect(orders).toHaveLength(shops.length);
  });

  test('after a time-out and a 409, pressing again is the same order', async () => {
    let finish;
    running = new Promise((resolve) => (finish = resolve));
    const order = { shop: 'north', key: randomId() };
    expect(await press({ ...order, delays: [0, 0], timeout: 100 })).toMatchObject({
      status: 'delayed',
    });

    running = finish();
    expect(await press(order)).toMatchObject({ status: 'accepted' });
    expect(orders).toHaveLength(1);
  });
});
