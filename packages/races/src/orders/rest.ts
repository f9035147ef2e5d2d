import { TICK } from '../log.js';
import type { Network } from '../network.js';
import { now, sleep } from '../real-time.js';
import { listRequests, type SentRequest } from '../request.js';

export const routeOf = ({ method, url }: SentRequest): string =>
  `${method} ${new URL(url).pathname}`;

export const LEAVE_OUT_POLLS = 'If that is a poll or a long poll, leave it out with `match`.';

/**
 * Returns a function that waits until nothing is under way but what is held. A request outside the
 * match that keeps it waiting for `network.timeout` is taken for a poll, and never waited for again.
 */
export function createRest(
  network: Network,
  matches: (request: SentRequest) => boolean,
  answerTime: number,
): (isBusy?: () => unknown) => Promise<void> {
  const polls = new Set<string>();
  const watched = () => network.requests((each) => matches(each) || !polls.has(routeOf(each)));

  return async (isBusy) => {
    const began = now();
    for (let quietFor = 0; quietFor <= network.internals.quietTime;) {
      const [before, wasBusy] = [watched(), isBusy?.()];
      await sleep(TICK);
      const active = watched().filter((each) => each.state === 'pending' || !before.includes(each));
      quietFor = wasBusy || active.length > 0 ? 0 : quietFor + TICK;
      if (quietFor > 0) continue;

      if (now() - began > network.timeout) {
        for (const each of active) if (!matches(each)) polls.add(routeOf(each));
      }
      if (now() - began > answerTime && (wasBusy || active.some(matches))) {
        throw new Error(
          `The network did not come to rest within ${answerTime} ms. ${listRequests(active)}\n${LEAVE_OUT_POLLS} If it is only slow, raise the network's \`timeout\`.`,
        );
      }
    }
  };
}
