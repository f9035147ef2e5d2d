import { now, sleep } from '../real-time.js';
import type { Move } from './moves.js';

/** Something that the user does. It may wait for an answer. */
export type Step<Context = void> =
  | ((context: Context) => unknown)
  | {
      name?: string;
      /** It does not run while this is false, or throws. */
      when?: (context: Context) => unknown;
      run: (context: Context) => unknown;
    };

/** How long a `when` may take. Playwright's would wait for ever for an element that is missing. */
const WHEN_TIME = 1000;

const inFull = <Context>(step: Step<Context>): Exclude<Step<Context>, Function> =>
  typeof step === 'function' ? { name: step.name, run: step } : step;

export const titlesOf = <Context>(steps: Step<Context>[]): string[] =>
  steps.map((step, index) => {
    const { name } = inFull(step);
    return name ? `Step ${index + 1}, ${name},` : `Step ${index + 1}`;
  });

export interface User {
  /** How many steps have been started. */
  started: number;
  isBusy: boolean;
  /** When the last step ended. */
  endedAt: number;
  hasStepsLeft: () => boolean;
  nextMove: () => Promise<Move | undefined>;
  start: () => Promise<void>;
  /** At the end of a run: the step that did not get done, if any. */
  whyStopped: () => { nth: number; error: unknown } | undefined;
}

/** Takes the steps in their order, one at a time. */
export function createUser<Context>(steps: Step<Context>[], context: Context): User {
  /** No step is started after one has thrown. */
  let thrown: { error: unknown } | undefined;
  const user: User = {
    started: 0,
    isBusy: false,
    endedAt: 0,
    hasStepsLeft: () => !thrown && user.started < steps.length,

    async nextMove() {
      if (user.isBusy) return { kind: 'wait', nth: user.started };
      const step = steps[user.started];
      if (!step || thrown) return undefined;
      const { when } = inFull(step);
      const isReady =
        !when ||
        (await Promise.race([(async () => when(context))().catch(() => false), sleep(WHEN_TIME)]));
      return isReady ? { kind: 'step', nth: user.started + 1 } : undefined;
    },

    async start() {
      const step = steps[user.started++];
      user.isBusy = true;
      try {
        if (step) await inFull(step).run(context);
      } catch (error) {
        thrown = { error };
      }
      user.isBusy = false;
      user.endedAt = now();
    },

    whyStopped() {
      if (thrown) return { nth: user.started, ...thrown };
      if (user.isBusy) return { nth: user.started, error: new Error('It never ended.') };
      if (!user.hasStepsLeft()) return undefined;
      return { nth: user.started + 1, error: new Error('Its `when` never came true.') };
    },
  };
  return user;
}
