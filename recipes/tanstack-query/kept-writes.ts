// The bug: persisting the client keeps only paused mutations, so a reload loses one under way.
// Here a write is stored first, and retried in order until the API accepts or refuses it.
//
//   const write = keepWrites(client, { storage, prefix: 'cart.', isChange, send, onExpired });
//
// Call it once, at start-up. To show what waits, read the pending mutations under `[prefix]`. A
// mutation succeeds when its write has left the queue, even if refused: `onSettled` says how.
// To send another mutation after the writes, give it `scope: { id: prefix }`.
import { MutationObserver, type QueryClient } from '@tanstack/react-query';
import { createWriteQueue, type Kept, type Options } from '../any/kept-writes';

export type { Kept };

export function keepWrites<Change>(client: QueryClient, options: Options<Change>) {
  const { prefix, send } = options;
  const queue = createWriteQueue(options);
  const observer = new MutationObserver(client, {
    mutationKey: [prefix],
    scope: { id: prefix },
    // The queue does the retrying, because the library's retries pause while the tab is hidden.
    async mutationFn(write: Kept<Change>) {
      const outcome = await queue.deliver(write, ({ change, key }) => send(change, key));
      return 'answer' in outcome ? outcome.answer : undefined;
    },
  });
  // Only a mounted client resumes paused mutations on reconnecting, and its provider may unmount.
  client.mount();
  for (const write of queue.stored()) void observer.mutate(write);

  return (change: Change): void => void observer.mutate(queue.keep(change));
}
