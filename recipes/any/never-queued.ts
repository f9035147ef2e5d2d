// The bug: an order waits behind the cart's writes, those wait for the server, and so the order
// goes out an hour later, when the buyer has given up or bought elsewhere.
// Here it still follows those writes, but is never sent if one of them is refused or gets stuck.
//
//   await neverQueued(() => api.placeOrder(cart), queue); // the queue of kept-writes.ts
//
// Lock the cart until it ends, or a later write could overtake the order.
import type { QueueState } from './kept-writes';

/** Its `cause` is the error of the write that was in the way, if there was one. */
export class NotSentError extends Error {
  override name = 'NotSentError';
}

/** A laptop can be shut between two tries, and opened hours later. */
const MAX_WAIT = 60_000;

/** `send` itself must not wait for a connection. `despiteRefusal` is for what needs no earlier write. */
export async function neverQueued<Result>(
  send: () => Promise<Result>,
  queue: { getState: () => QueueState<unknown>; subscribe: (listener: () => void) => () => void },
  { despiteRefusal = false } = {},
): Promise<Result> {
  const before = queue.getState();
  const last = before.waiting.at(-1);
  const deadline = Date.now() + MAX_WAIT;
  let unsubscribe = (): void => {};

  await new Promise<void>((resolve, reject) => {
    const giveUp = (cause: unknown) => reject(new NotSentError('Nothing was sent.', { cause }));
    function check(): void {
      const { waiting, delay, lastRefusal } = queue.getState();
      // Scenario: checkout-while-pending
      const isBehind = waiting.some((write) => write === last);
      // Scenario: offline-order
      const isStuck = isBehind && delay?.isStuck;
      if (lastRefusal !== before.lastRefusal && !despiteRefusal) giveUp(lastRefusal?.error);
      else if (isStuck || Date.now() > deadline) giveUp(delay?.error);
      else if (!isBehind) resolve();
    }
    unsubscribe = queue.subscribe(check);
    check();
  }).finally(() => unsubscribe());
  return send();
}
