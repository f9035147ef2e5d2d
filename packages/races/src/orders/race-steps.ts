// What `findRaces` is given, and what it gives back.
import type { Match } from '../request.js';

/** Something that the user does, or waits for, or both. */
export type Step<Context = void> =
  | ((context: Context) => unknown)
  | {
      name?: string;
      /** It does not run while this is false, or throws. */
      when?: (context: Context) => unknown;
      run: (context: Context) => unknown;
    };

/** It runs once for each order, so `setUp` must start from the same data every time. */
export interface RaceSteps<Context = void> {
  /** Resets the data and opens the app. Its requests are answered as usual. */
  setUp?: () => Context | Promise<Context>;
  steps: Step<Context>[];
  /** What the user sees, as text or plain data. It is read once everything is at rest. */
  screen?: (context: Context) => unknown;
  /**
   * Opens the app afresh on the same server data. The screen must then be as it was. Without this,
   * it must be as in the calm run. It may return a new context, of the kind that `setUp` returns.
   */
  reload?: (context: Context) => unknown;
  /** Throws if the outcome is wrong. It runs before any reload. */
  check?: (context: Context) => unknown;
  tearDown?: (context: Context) => unknown;
}

export interface RaceOptions {
  /** It tries at most this many orders. 100 unless given. */
  limit?: number;
  /** Plays only this order, as a failure gives it. */
  replay?: string;
  /** Only these requests are reordered. */
  match?: Match;
  /** Runs around each wait for the app to react. For React under Testing Library, give `act`. */
  wrap?: (work: () => Promise<void>) => PromiseLike<unknown>;
  /** Up to this many requests in a run fail, or lose their answer. 0 unless given. */
  failures?: number;
  /** The longest that the app waits before it sends, as in a debounce or a retry. 1,200 ms unless given. */
  lateTime?: number;
}

export interface OrdersTried {
  tried: number;
  /** False if some orders were not tried. */
  isComplete: boolean;
}

export const inFull = <Context>(step: Step<Context>): Exclude<Step<Context>, Function> =>
  typeof step === 'function' ? { name: step.name, run: step } : step;

export const titlesOf = <Context>(steps: Step<Context>[]): string[] =>
  steps.map(inFull).map(({ name }, index) => `Step ${index + 1}${name ? `, ${name},` : ''}`);

export function refuseMistakes<Context>(
  { steps, screen, reload, check }: RaceSteps<Context>,
  { failures = 0, lateTime = 0, limit = 1 }: RaceOptions,
): void {
  const isStep = (step: Step<Context>) => typeof inFull(step)?.run === 'function';
  const mistake = [
    !(Array.isArray(steps) && steps.length > 0 && steps.every(isStep)) &&
      '"steps" is a list of functions, or of { name, when, run }.',
    !screen && reload && '"reload" needs a "screen" to compare.',
    !screen && !check && 'Give a "screen" or a "check".',
    !(Number.isInteger(failures) && failures >= 0) &&
      `"failures" is a whole number from 0, but this is ${failures}.`,
    !(Number.isFinite(lateTime) && lateTime >= 0) &&
      `"lateTime" is a number of milliseconds, but this is ${lateTime}.`,
    !(limit >= 1) && `"limit" is at least 1, but this is ${limit}.`,
  ].find(Boolean);
  if (mistake) throw new TypeError(mistake);
}
