// Nothing tells rest from a debounce or a retry that has yet to fire. So the calm run waits long
// and takes the times, and the other runs wait by those.
import { now } from '../real-time.js';
import { routeOf } from '../request.js';
import { isFailure, type Move } from './moves.js';
import type { Scene } from './stage.js';
import type { User } from './user.js';

export function awaitLateRequests<Context>(
  { lateTime, learnt, listens, isHasty, until, settle, sent }: Scene<Context>,
  user: User<Context>,
): { afterLeg(move: Move): Promise<void>; beforeChoice(isHolding: () => boolean): Promise<void> } {
  const { lags, endings } = learnt;
  /** When each cause last occurred, since the last long wait. */
  const causes = new Map<string, number>();
  let stepsWaitedFor = 0;

  async function pause(cause: string): Promise<void> {
    const lag = lags.get(cause);
    if (!lag || (isHasty && user.hasStepsLeft())) return;
    await until(() => false, lag);
    await settle();
  }

  /** Waits the whole `lateTime`, unless a request comes. If one does, later runs wait for it. */
  async function listen(since: Iterable<[string, number]>): Promise<boolean> {
    const before = sent().length;
    if (!(await until(() => sent().length > before, lateTime))) return false;
    for (const [cause, at] of since) {
      const lag = Math.min(1.25 * (now() - at) + 50, lateTime);
      lags.set(cause, Math.max(lag, lags.get(cause) ?? 0));
    }
    await settle();
    return true;
  }

  return {
    async afterLeg(move) {
      causes.set('leg', now());
      // A step that waits for an answer would give up meanwhile.
      if (!isFailure(move)) return user.isBusy() ? undefined : pause('leg');
      // A failure may be retried, and each route may have its own delay for that.
      const request = sent()[move.nth - 1];
      const cause = `${move.kind} ${request && routeOf(request)}`;
      if (lags.has(cause)) return pause(cause);
      if (!(await listen([[cause, now()]]))) lags.set(cause, 0);
    },

    async beforeChoice(isHolding) {
      if (user.isBusy()) return;
      if (stepsWaitedFor < user.attempts.length) {
        stepsWaitedFor = user.attempts.length;
        causes.set('step', user.attempts.at(-1)?.endedAt ?? now());
        await pause('step');
      }
      const isDue = listens === 'always' || (listens && !user.hasStepsLeft());
      if (!isDue || isHolding() || causes.size === 0) return;
      const states = sent().map(({ method, state, status }) => `${method} ${state} ${status}`);
      const ending = states.toSorted().join();
      if (listens === 'ifNew' && endings.has(ending)) return;
      endings.add(ending);
      if (await listen(causes)) learnt.surprises += 1;
      causes.clear();
    },
  };
}
