// Nothing tells a slow step from one that waits for an answer, or rest from a debounce that has yet
// to fire. So the calm run waits long and takes the times, and the other runs wait by those.
import type { Network } from '../network.js';
import { now } from '../real-time.js';
import { isFailure, isRead, isUsers, nameOf, type Move } from './moves.js';
import type { Pace } from './play.js';
import { LEAVE_OUT_POLLS, routeOf } from './rest.js';

/** A step with nothing held may take this many of the network's time-outs. */
const STEP_TIMEOUTS = 10;
const MAX_REPEATS = 10;
const MAX_MOVES = 500;

export interface Manner {
  /**
   * When it waits the whole `lateTime` for a late request: at each rest, at the last, or at the last
   * only if its requests have ended as in no earlier run, as with a first abort or refusal.
   */
  listens?: 'always' | 'atEnd' | 'ifNew';
  /** Gives steps little time, so that one which waits for an answer gets it before it gives up. */
  isHurried?: boolean;
}

export interface Pacer {
  pace: (manner?: Manner) => Pace;
  /** Counts the late requests that came when no run would have waited for them. */
  surprises: () => number;
}

export function createPacer(network: Network, lateTime: number): Pacer {
  const shortestWait = Math.max(250, 5 * network.internals.quietTime);
  /** How long each step works before its first request (`s1`), and after that (`~1`). */
  const stepTimes = new Map<string, number>();
  /** How long a request can lag behind its cause: a step, any leg, or the failure of one route. */
  const lags = new Map<string, number>();
  const endingsHeard = new Set<string>();
  let surprises = 0;

  const pace: Pacer['pace'] =
    ({ listens, isHurried } = {}) =>
    ({ user, sent, until, pause }) => {
      /** When each cause last occurred, since the last long wait. */
      const causes = new Map<string, number>();
      let [moves, sentBeforeStep, stepsWaitedFor] = [0, 0, 0];

      /** Waits the whole `lateTime`, unless a request comes. If one does, later runs wait for it. */
      async function listen(since: Iterable<[string, number]>): Promise<boolean> {
        const before = sent().length;
        if (!(await until(() => sent().length > before, lateTime))) return false;
        const sentAt = now();
        for (const [cause, at] of since) {
          const lag = Math.min(1.25 * (sentAt - at) + 50, lateTime);
          lags.set(cause, Math.max(lag, lags.get(cause) ?? 0));
        }
        await pause(1);
        return true;
      }

      /** A failure may be retried, and each route may have its own delay for that. */
      async function afterFailure({ kind, nth }: Move): Promise<void> {
        const request = sent()[nth - 1];
        const cause = `${kind} ${request && routeOf(request)}`;
        const lag = lags.get(cause);
        if (lag !== undefined) return pause(lag);
        if (!(await listen([[cause, now()]]))) lags.set(cause, 0);
      }

      function refusePolls(): void {
        const recent = sent().slice(sentBeforeStep);
        const label = recent.at(-1)?.label;
        const repeats = recent.filter((each) => isRead(each) && each.label === label).length;
        if (repeats > MAX_REPEATS || moves > MAX_MOVES) {
          throw new Error(
            `The app never comes to rest: it keeps sending ${label}. ${LEAVE_OUT_POLLS}`,
          );
        }
      }

      return {
        planTime: Math.max(lateTime, shortestWait),

        async forStep(move, hasMoved, isHolding) {
          const known = stepTimes.get(nameOf(move));
          if (move.kind === 'step') sentBeforeStep = sent().length;
          if (isHolding) {
            const usual = isHurried ? 0 : 2 * (known ?? shortestWait);
            return until(hasMoved, shortestWait + usual);
          }
          const began = now();
          await until(hasMoved, STEP_TIMEOUTS * network.timeout);
          if (listens === 'always') {
            stepTimes.set(nameOf(move), Math.max(now() - began, known ?? 0));
          }
          return undefined;
        },

        async afterMove(move) {
          moves += 1;
          refusePolls();
          if (isUsers(move)) return;
          causes.set('leg', now());
          if (isFailure(move)) await afterFailure(move);
          // A step that waits for an answer would give up meanwhile.
          else if (!user.isBusy) await pause(lags.get('leg') ?? 0);
        },

        async beforeChoice(isHolding) {
          if (user.isBusy) return;
          if (stepsWaitedFor < user.started) {
            stepsWaitedFor = user.started;
            causes.set('step', user.endedAt);
            await pause(lags.get('step') ?? 0);
          }
          const isDue = listens === 'always' || (listens && !user.hasStepsLeft());
          if (!isDue || isHolding() || causes.size === 0) return;
          const ending = sent()
            .map(({ method, state, status }) => `${method} ${state} ${status}`)
            .toSorted()
            .join();
          if (listens === 'ifNew' && endingsHeard.has(ending)) return;
          endingsHeard.add(ending);
          if (await listen(causes)) surprises += 1;
          causes.clear();
        },
      };
    };

  return { pace, surprises: () => surprises };
}
