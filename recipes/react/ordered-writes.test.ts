import { controlNetwork, tryOrders } from '@state-lab/races/msw';
import { cleanup, renderHook } from '@testing-library/react';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeEach, expect, test } from 'vitest';
import { useOrderedWrites } from './ordered-writes';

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

const put = (write) => fetch(`http://shop.test/cart/${write}`, { method: 'PUT' });

function renderSave() {
  const { result } = renderHook(useOrderedWrites);
  return (write) => result.current(write.split('/')[0], () => put(write));
}

const saveTwiceInEveryOrder = (save) =>
  tryOrders(network, {
    setUp: () => (cart = {}),
    actions: () => ['tea/1', 'tea/2'].forEach((write) => save(write)),
    check: () => expect(cart.tea).toBe('2'),
  });

test('without it, writes sent straight from a handler can end on the older one', async () => {
  await expect(saveTwiceInEveryOrder(put)).rejects.toThrow(/orders failed.*'1' to be '2'/s);
});

test('with it, they always end on the newer one', async () => {
  expect(await saveTwiceInEveryOrder(renderSave())).toMatchObject({ isComplete: true });
});

test('with it, neither another queue nor a failure holds a write up', async () => {
  const slow = network.holdRequest('PUT /cart/tea/1');
  network.fail('PUT /cart/tea/1');
  const [first] = ['tea/1', 'tea/2', 'jam/1'].map(renderSave());
  await expect.poll(() => cart).toEqual({ jam: '1' });
  await Promise.all([slow.release(), expect(first).rejects.toThrow('Failed to fetch')]);
  await expect.poll(() => cart).toEqual({ jam: '1', tea: '2' });
});
