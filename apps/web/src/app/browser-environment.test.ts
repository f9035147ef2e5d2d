import { expect, onTestFinished, test, vi } from 'vitest';
import { CART_ID_KEY } from '@/client/shop/cart-id';
import { openBrowserEnvironment } from './browser-environment';

const asks = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

function openPage() {
  const { api, cartId, feed } = openBrowserEnvironment().connection;
  const listen = vi.spyOn(window, 'addEventListener');
  onTestFinished(() => {
    feed.close();
    for (const [type, listener] of listen.mock.calls) removeEventListener(type, listener);
    listen.mockRestore();
  });
  const params = { cartId };
  return {
    cartId,
    read: () => api('getCart', { params }),
    add: () => api('addCartItem', { params, body: { productId: 15, quantity: 1 } }),
  };
}

test('after storage is cleared, the cart’s id returns with the next write, and not before', async () => {
  const { cartId, read, add } = openPage();
  localStorage.clear();
  await read();
  expect([asks(), localStorage.getItem(CART_ID_KEY)]).toEqual([false, null]);
  await add();
  expect([localStorage.getItem(CART_ID_KEY), asks()]).toEqual([cartId, false]);
});

test('a cart whose id full storage will not take asks before the page goes', async () => {
  const full = vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
    throw new Error('Full');
  });
  onTestFinished(() => full.mockRestore());
  const { cartId, add } = openPage();
  expect(asks()).toBe(false);
  await add();
  expect(asks()).toBe(true);

  full.mockRestore();
  expect([asks(), localStorage.getItem(CART_ID_KEY)]).toEqual([false, cartId]);
});

test('so does one whose place another tab’s new cart has taken', async () => {
  const { add } = openPage();
  localStorage.setItem(CART_ID_KEY, 'another');
  await add();
  expect([asks(), localStorage.getItem(CART_ID_KEY)]).toEqual([true, 'another']);
});
