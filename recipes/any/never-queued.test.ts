import { afterEach, expect, test, vi } from 'vitest';
import { createWriteQueue } from './kept-writes';
import { neverQueued, NotSentError } from './never-queued';

afterEach(() => localStorage.clear());

/** A cart with one write, which gets these verdicts in turn and is then accepted. */
function cartThatGets(...statuses) {
  const send = async () => ({ status: statuses.shift() ?? 'accepted' });
  const options = { prefix: 'cart.', isChange: () => true, onSettled() {}, delays: [1] };
  const queue = createWriteQueue({ ...options, send });
  queue.keep('tea');
  return { queue, drained: () => vi.waitFor(() => expect(queue.getState().waiting).toEqual([])) };
}

test('an order follows the cart’s writes, even through a blip', async () => {
  const { queue } = cartThatGets('delayed');
  expect(await neverQueued(async () => queue.getState().waiting, queue)).toEqual([]);
});

test.each([
  ['the API answers 503 for a while', Array(5).fill('delayed')],
  ['it refuses the cart’s write', ['refused']],
])('no order goes out when %s, nor afterwards', async (_when, statuses) => {
  const { queue, drained } = cartThatGets(...statuses);
  const order = vi.fn();
  await expect(neverQueued(order, queue)).rejects.toThrow(NotSentError);
  await drained();
  expect(order).not.toHaveBeenCalled();
});

test('no order goes out after a blip that the computer slept through', async () => {
  const { queue } = cartThatGets('delayed');
  const order = neverQueued(vi.fn(), queue);
  vi.setSystemTime(Date.now() + 5 * 3_600_000);
  await expect(order.finally(() => vi.useRealTimers())).rejects.toThrow(NotSentError);
});

test('what needs no earlier write still follows one that is refused', async () => {
  const { queue } = cartThatGets('refused');
  expect(await neverQueued(async () => 'sent', queue, { despiteRefusal: true })).toBe('sent');
});
