import { controlNetwork } from '@state-lab/races/msw';
import { QueryClient, QueryClientProvider, useMutation, useQuery } from '@tanstack/react-query';
import { act, cleanup, renderHook, waitFor } from '@testing-library/react';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, expect, test } from 'vitest';
import { useOptimisticQuery } from './take-back-one';

const CART = 'http://shop.test/cart';
let onServer;
const network = controlNetwork([
  http.get(CART, () => Response.json(onServer)),
  http.patch(CART, async ({ request }) =>
    Response.json(Object.assign(onServer, await request.json())),
  ),
]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
afterEach(async () => {
  cleanup();
  await network.reset();
});

const apply = (cart, change) => ({ ...cart, ...change });
const cartQuery = { queryKey: ['cart'], queryFn: async () => (await fetch(CART)).json() };
const save = (change) => fetch(CART, { method: 'PATCH', body: JSON.stringify(change) });

// The usual optimistic update through the cache, with a snapshot to restore.
function useSnapshots(options, mutationFn) {
  const { queryKey } = options;
  const mutation = useMutation({
    mutationFn,
    async onMutate(change, { client }) {
      await client.cancelQueries({ queryKey });
      const previous = client.getQueryData(queryKey);
      client.setQueryData(queryKey, (cart) => apply(cart, change));
      return { previous };
    },
    onError: (_error, _change, { previous }, { client }) => client.setQueryData(queryKey, previous),
    onSettled: (_data, _error, _change, _result, { client }) =>
      client.invalidateQueries({ queryKey }),
  });
  return { shown: useQuery(options).data, mutation };
}

async function changeTwice(useCart, { failures }) {
  onServer = { tea: 1 };
  const client = new QueryClient();
  const wrapper = (props) => <QueryClientProvider client={client} {...props} />;
  const { result } = renderHook(() => useCart(cartQuery, save, apply), { wrapper });
  await waitFor(() => expect(result.current.shown).toEqual({ tea: 1 }));
  // The refetch that follows each write would hide a wrong value, so those are held.
  const reads = network.holdAnswer('GET /cart', { times: Infinity });
  async function refetch() {
    reads.stop();
    await client.refetchQueries().then(network.settled);
    network.holdAnswer('GET /cart', { times: Infinity });
  }
  const [first, second] = [network.holdRequest('PATCH /cart'), network.holdRequest('PATCH /cart')];
  if (failures) network.fail('PATCH /cart', { times: failures });
  for (const tea of [2, 3]) act(() => void result.current.mutation.mutate({ tea }));
  await act(() => second.caught().then(network.settled));
  return { first, second, shown: () => result.current.shown, refetch };
}

test('without it, a failure takes back the later change too', async () => {
  const { first, second, shown } = await changeTwice(useSnapshots, { failures: 2 });
  await act(() => first.release());
  expect(shown()).toEqual({ tea: 1 });
  await act(() => second.release());
  expect(shown()).toEqual({ tea: 2 }); // The server never had 2.
});

test('without it, a refetch wipes the pending changes', async () => {
  const { shown, refetch } = await changeTwice(useSnapshots, { failures: 0 });
  onServer.jam = 1;
  await act(() => refetch());
  expect(shown()).toEqual({ tea: 1, jam: 1 });
});

test('with it, a pending change outlasts a failure and a refetch, and stays once accepted', async () => {
  const { first, second, shown, refetch } = await changeTwice(useOptimisticQuery, { failures: 1 });
  await act(() => first.release());
  expect(shown()).toEqual({ tea: 3 });
  onServer.jam = 1;
  await act(() => refetch());
  expect(shown()).toEqual({ tea: 3, jam: 1 });
  await act(() => second.release());
  expect(shown()).toEqual({ tea: 3, jam: 1 });
  expect(onServer).toEqual(shown());
});

test('with it, two failures end on what the server has', async () => {
  const { first, second, shown } = await changeTwice(useOptimisticQuery, { failures: 2 });
  await act(() => first.release());
  await act(() => second.release());
  expect(shown()).toEqual({ tea: 1 });
});
