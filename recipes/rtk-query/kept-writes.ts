// The bug: a mutation fails when offline, and one that is under way is lost with a reload.
// Here it is stored first, and retried in order until the API accepts or refuses it.
//
//   const kept = createKeptWrites({ storage, prefix: 'cart.', isChange, onExpired });
//
//   setLine: build.mutation({
//     queryFn: (write: Kept<Line>, _api, _extra, baseQuery) =>
//       kept.deliver(write, ({ change, key }) => baseQuery(toRequest(change, key))),
//   }),
//
//   for (const write of kept.restore()) void dispatch(setLine.initiate(write)); // at start-up
//   void dispatch(setLine.initiate(kept.keep(line)));
//
// Do not abort these mutations: the write would block the queue until a reload. If another tab has
// had the answer, `data` is null, so use `invalidatesTags`.
import type { FetchBaseQueryFn } from '@reduxjs/toolkit/query';
import { createWriteQueue, wait, type Kept, type QueueOptions } from '../any/kept-writes';

export type { Kept };
type Answer = Awaited<ReturnType<FetchBaseQueryFn>>;

/** Longer than a tab that is still open goes between two tries. */
const MAX_WAIT_FOR_OTHER_TAB = 30_000;

export function createKeptWrites<Change>(options: QueueOptions<Change>) {
  const queue = createWriteQueue<Change, Answer>(options);
  let lastSettledAt = 0;

  async function waitForOtherTabs(write: Kept<Change>): Promise<void> {
    const isAhead = ({ at }: Kept<Change>) => at > lastSettledAt && at < write.at;
    for (let waited = 0; waited < MAX_WAIT_FOR_OTHER_TAB; waited += 100) {
      if (!queue.stored().some(isAhead)) return;
      await wait(100);
    }
  }

  /**
   * `send` should send the write that it is given, which may be an earlier one of another tab's.
   * One with no parameter cannot, so it waits for that tab, and after 30 seconds goes out of turn.
   */
  async function deliver(
    write: Kept<Change>,
    send: (write: Kept<Change>) => Answer | PromiseLike<Answer>,
  ): Promise<Answer> {
    const waitForEarlier = send.length === 0 ? () => waitForOtherTabs(write) : undefined;
    const outcome = await queue.deliver(write, send, waitForEarlier);
    lastSettledAt = write.at;
    if ('answer' in outcome) return outcome.answer;
    if (outcome.status === 'settledElsewhere') return { data: null };
    return { error: { status: 'CUSTOM_ERROR', error: 'Too old to send' } };
  }

  return { keep: queue.keep, deliver, restore: queue.stored };
}
