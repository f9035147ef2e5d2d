import type { Checkpoint, Exchange, Fault } from './exchange.js';
import type { Log } from './log.js';
import { clearTimeout, setTimeout } from './real-time.js';
import { listRequests, toPredicate, type Match, type SentRequest } from './request.js';

export interface RuleOptions {
  /** How many requests it applies to: 1 unless given, and `Infinity` for all. */
  times?: number;
}

export interface Rule {
  /** Resolves to the nth request that it has caught. Rejects, with the requests seen, if none comes. */
  caught: (nth?: number) => Promise<SentRequest>;
  /** How many it has caught so far. */
  count: () => number;
  /** It catches no more. What it holds stays held. */
  stop: () => void;
}

/** What a rule does with a request. It calls `markCaught` at the moment that a test waits for. */
export type Effect = (exchange: Exchange, markCaught: () => void) => ReturnType<Fault>;

export interface ActiveRule {
  rule: Rule;
  checkpoint: Checkpoint;
  /** The ids of the requests that it has taken. */
  taken: ReadonlySet<number>;
  /** Whether it could catch another request. */
  isActive: () => boolean;
  /** Rejects every `caught()` that still waits. */
  abandon: () => void;
}

export function createRule(
  match: Match,
  effect: Effect,
  { times = 1, log, timeout }: RuleOptions & { log: Log; timeout: number },
): ActiveRule {
  if (!(times === Infinity || (Number.isInteger(times) && times > 0))) {
    throw new TypeError(`"times" is a whole number above 0, or Infinity, but this is ${times}.`);
  }
  const matches = toPredicate(match);
  const taken = new Set<number>();
  const caught: SentRequest[] = [];
  const waiting = new Set<{ look: () => void; giveUp: (when: string) => void }>();
  let isStopped = false;

  function waitFor(nth = 1): Promise<SentRequest> {
    // Made here, so that its stack points at the test.
    const error = new Error();
    const promise = new Promise<SentRequest>((resolve, reject) => {
      const timer = setTimeout(() => waiter.giveUp(`within ${timeout} ms`), timeout);
      const finish = () => (clearTimeout(timer), waiting.delete(waiter));
      const waiter = {
        look() {
          const request = caught[nth - 1];
          if (request && finish()) resolve(request);
        },
        giveUp(when: string) {
          const what =
            nth === 1 ? 'No request' : `No more than ${caught.length} of ${nth} requests`;
          error.message = `${what} like ${String(match)} came ${when}. ${listRequests(log.entries())}`;
          finish();
          reject(error);
        },
      };
      waiting.add(waiter);
      waiter.look();
    });
    // A test that has ended on another failure no longer listens.
    promise.catch(() => {});
    return promise;
  }

  const isActive = () => !isStopped && taken.size < times;

  return {
    taken,
    isActive,
    rule: { caught: waitFor, count: () => caught.length, stop: () => void (isStopped = true) },
    abandon: () => waiting.forEach(({ giveUp }) => giveUp('before reset()')),

    checkpoint(request) {
      if (!isActive() || !matches(request)) return undefined;
      taken.add(request.id);
      return (exchange) =>
        effect(exchange, () => {
          caught.push(request);
          for (const { look } of waiting) look();
        });
    },
  };
}
