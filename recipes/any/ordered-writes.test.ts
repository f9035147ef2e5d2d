import { expect, test } from 'vitest';
import { createQueues } from './ordered-writes';
import { wait } from './wait';

test('a write waits for those before it in its queue, even one that fails, and for no other', async () => {
  const enqueue = createQueues();
  const arrived = [];
  const save = async (name) => void arrived.push(name);
  const slow = enqueue('a', () =>
    wait(0)
      .then(() => save('first'))
      .then(() => Promise.reject(new Error('Refused'))),
  );
  await Promise.allSettled([
    slow,
    enqueue('a', () => save('second')),
    enqueue('b', () => save('other')),
  ]);
  expect(arrived).toEqual(['other', 'first', 'second']);
});
