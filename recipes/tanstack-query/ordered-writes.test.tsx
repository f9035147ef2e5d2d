import { controlNetwork } from '@state-lab/races/msw';
import { QueryClient, QueryClientProvider, useMutation } from '@tanstack/react-query';
import { act, cleanup, renderHook, waitFor } from '@testing-library/react';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeEach, expect, test } from 'vitest';
import { useOrderedMutation } from './ordered-writes';

let cart;
const network = controlNetwork([
  http.put('http://shop.test/cart/:item/:quantity', ({ params }) => {
    cart[params.item] = params.quantity;
    return Response.json(cart);
  }),
]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
beforeEach(() => void (cart = {}));
afterEach(async () => {
  cleanup();
  await network.reset();
});

const mutationFn = (write) => fetch(`http://shop.test/cart/${write}`, { method: 'PUT' });
const scopeOf = (write) => write.split('/')[0];

/** Holds `tea/1` on its way. Returns a function that lets it go, and waits for every write. */
async function saveAll(useSave, writes, { doesFirstFail } = {}) {
  const slow = network.holdRequest('PUT /cart/tea/1');
  if (doesFirstFail) network.fail('PUT /cart/tea/1');
  const client = new QueryClient();
  const wrapper = (props) => <QueryClientProvider client={client} {...props} />;
  const { result } = renderHook(() => useSave({ mutationFn }, scopeOf), { wrapper });
  const ended = Promise.allSettled(writes.map((write) => result.current(write)));
  await act(() => slow.caught().then(network.settled));
  return () => act(() => Promise.all([slow.release(), ended]));
}

test('without it, and with no scope, the server ends on the older write', async () => {
  const useSave = (options) => useMutation(options).mutateAsync;
  const finish = await saveAll(useSave, ['tea/1', 'tea/2']);
  await waitFor(() => expect(cart).toEqual({ tea: '2' }));
  await finish();
  expect(cart).toEqual({ tea: '1' });
});

test("without it, a hook's one scope makes every record wait", async () => {
  const useSave = (options) => useMutation({ ...options, scope: { id: 'cart' } }).mutateAsync;
  const finish = await saveAll(useSave, ['tea/1', 'jam/1']);
  expect(cart).toEqual({});
  await finish();
  expect(cart).toEqual({ tea: '1', jam: '1' });
});

test('with it, the server ends on the newer write', async () => {
  const finish = await saveAll(useOrderedMutation, ['tea/1', 'tea/2']);
  await finish();
  expect(cart).toEqual({ tea: '2' });
});

test('with it, neither another record nor a failure holds a write up', async () => {
  const writes = ['tea/1', 'tea/2', 'jam/1'];
  const finish = await saveAll(useOrderedMutation, writes, { doesFirstFail: true });
  await waitFor(() => expect(cart).toEqual({ jam: '1' }));
  await finish();
  expect(cart).toEqual({ jam: '1', tea: '2' });
});
