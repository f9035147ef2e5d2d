import { cartIdSchema } from '@state-lab/shared';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loadCartId } from './cart-id';

test('rubbish in storage is replaced by an id that then stays', () => {
  localStorage.setItem('state-lab.cart', '../users');
  const id = loadCartId();
  expect([cartIdSchema.parse(id), loadCartId()]).toEqual([id, id]);
});

test('full storage keeps the cart that it has', () => {
  const id = loadCartId();
  const spy = vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
    throw new Error('Full');
  });
  onTestFinished(() => spy.mockRestore());
  expect(loadCartId()).toBe(id);
});

test('blocked storage still gives a cart', () => {
  const spy = vi.spyOn(Storage.prototype, 'getItem').mockImplementation(() => {
    throw new Error('Blocked');
  });
  onTestFinished(() => spy.mockRestore());
  expect(cartIdSchema.safeParse(loadCartId()).success).toBe(true);
});
