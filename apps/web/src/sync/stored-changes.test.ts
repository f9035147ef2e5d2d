import { expect, test, vi } from 'vitest';
import { createMemoryDevice } from '@/scenarios/sandbox/memory-device';
import { openStoredChanges } from './stored-changes';

const product = { id: 1, name: 'Mug', categoryId: 1, price: 100, stock: 5, version: 1 };

test('each tab reads a change once, however long the queue is', async () => {
  const device = createMemoryDevice();
  const [mine, theirs] = [1, 2].map(() => openStoredChanges({ device, cartId: 'a' }));
  const get = vi.spyOn(device, 'get');
  const ids = Array.from({ length: 50 }, (_, index) => `${index}`);
  for (const idempotencyKey of ids) mine.add({ idempotencyKey, product, quantity: 1, isAdd: true });

  await vi.waitFor(() => expect(theirs.all().map((each) => each.idempotencyKey)).toEqual(ids));
  expect(get).toHaveBeenCalledTimes(50);
});
