// The bug: an order waits behind the cart's writes, those wait for the server, and so the order
// goes out an hour later, when the buyer has given up or bought elsewhere.
// Here it still follows those writes, but is never sent if one of them is refused or gets stuck.
//
//   await neverQueued(() => api.placeOrder(cart), queue); // the queue of kept-writes.ts
import type { QueueState } from './kept-writes';

/** Its `cause` is the error of the write that was in the way. */
export class NotSentError extends Error {
  override name = 'NotSentError';
}

/** `send` itself must not wait for a connection. */
export async function neverQueued<Result>(
  send: () => Promise<Result>,
  queue: { getState: () => QueueState<unknown>; subscribe: (listener: () => void) => () => void },
): Promise<Result> {
  const before = queue.getState();
  const last = before.waiting.at(-1);
  let unsubscribe = (): void => {};

  await new Promise<void>((resolve, reject) => {
    const giveUp = (cause: unknown) => reject(new NotSentError('Nothing was sent.', { cause }));
    function check(): void {
      const { waiting, delay, lastRefusal } = queue.getState();
      // Scenario: checkout-while-pending
      const isBehind = waiting.some((write) => write === last);
      // Scenario: offline-order
      const isStuck = isBehind && delay?.isStuck;
      if (lastRefusal !== before.lastRefusal) giveUp(lastRefusal?.error);
      else if (isStuck) giveUp(delay?.error);
      else if (!isBehind) resolve();
    }
    unsubscribe = queue.subscribe(check);
    check();
  }).finally(() => unsubscribe());
  return send();
}
