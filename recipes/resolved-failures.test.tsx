// A write can fail with a promise that resolves. No recipe may take that for a success.
import { configureStore, createAsyncThunk } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query';
import { controlNetwork } from '@state-lab/races/msw';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { act, cleanup, renderHook } from '@testing-library/react';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { neverQueued } from './any/never-queued';
import { createNotices } from './any/refetch-after-refusal';
import { usePendingChanges } from './react/take-back-one';
import { createOptimistic } from './redux/take-back-one';
import { useOptimisticQuery } from './tanstack-query/take-back-one';

const CART = 'http://shop.test/cart';
const network = controlNetwork([http.put(CART, () => Response.json({}))], { quietTime: 2 });
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
afterEach(async () => {
  cleanup();
  await network.reset();
});

const api = createApi({
  baseQuery: fetchBaseQuery({ method: 'PUT' }),
  endpoints: (build) => ({ save: build.mutation({ query: () => CART }) }),
});
const { dispatch } = configureStore({
  reducer: { api: api.reducer },
  middleware: (getDefault) => getDefault().concat(api.middleware),
});
const put = () => fetch(CART, { method: 'PUT' });
const saveThunk = createAsyncThunk('save', async (_change, { rejectWithValue }) => {
  const { ok, status } = await put();
  return ok ? status : rejectWithValue({ status });
});
const connection = { isOnline: () => true, subscribe: () => () => {} };
const apply = (_quantity, change) => change;

describe.each([
  ["RTK Query's `{ error }`", () => dispatch(api.endpoints.save.initiate())],
  ['a rejected thunk action', () => dispatch(saveThunk())],
  ['a `Response` that is not ok', put],
])('%s', (_what, save) => {
  const refusal = { status: 409 };
  beforeEach(() => void network.fail('PUT /cart', refusal));

  test('raises a notice and a refetch, and a success does not', async () => {
    const { watch, getSnapshot } = createNotices();
    const refetch = vi.fn();
    expect(await watch('tea', save(), refetch)).toMatchObject({ ok: false, error: refusal });
    expect(await watch('jam', save(), refetch)).toMatchObject({ ok: true });
    expect(getSnapshot()).toMatchObject([{ subject: 'tea', error: refusal }]);
    expect(refetch).toHaveBeenCalledOnce();
  });

  test.each([
    ['alone', save],
    ['among others', () => Promise.all([save(), save()])],
    ['through a notice', () => createNotices().watch('tea', save(), () => {})],
  ])('stops an order that waits on it %s, and a success does not', async (_how, earlier) => {
    const order = vi.fn();
    await expect(neverQueued(order, earlier(), connection)).rejects.toMatchObject(refusal);
    expect(order).not.toHaveBeenCalled();
    await neverQueued(order, earlier(), connection);
    expect(order).toHaveBeenCalledOnce();
  });

  test('is taken back in React', async () => {
    const { result } = renderHook(() => usePendingChanges(1, apply));
    await act(() => expect(result.current.change(2, save)).rejects.toMatchObject(refusal));
    expect(result.current.shown).toBe(1);
  });

  test('is taken back in Redux', async () => {
    const write = createAsyncThunk('write', save);
    const read = createAsyncThunk('read', () => 1);
    const { reducer, selectShown } = createOptimistic({ initial: 1, read, write, apply });
    const store = configureStore({
      reducer,
      // A `Response` is no payload for a real app, and this check would say so.
      middleware: (getDefault) => getDefault({ serializableCheck: false }),
    });
    await store.dispatch(write(2));
    expect(selectShown(store.getState())).toBe(1);
  });

  test('is an error in TanStack Query', async () => {
    const client = new QueryClient();
    const wrapper = (props) => <QueryClientProvider client={client} {...props} />;
    const query = { queryKey: ['tea'], queryFn: () => 1, initialData: 1, enabled: false };
    const { result } = renderHook(() => useOptimisticQuery(query, save, apply), { wrapper });
    await act(() => expect(result.current.mutation.mutateAsync(2)).rejects.toMatchObject(refusal));
    expect(client.getQueryData(['tea'])).toBe(1);
  });
});

test('a record with a field named `error` is not a failure', async () => {
  const job = { id: 1, error: 'The disk was full.' };
  const outcome = await createNotices().watch('job/1', Promise.resolve(job), () => {});
  expect(outcome).toEqual({ ok: true, data: job });
});
