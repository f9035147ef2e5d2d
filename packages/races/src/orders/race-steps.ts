// What `findRaces` is given.
import type { Judges } from './judge.js';
import type { SearchOptions } from './search.js';
import type { Step } from './user.js';

/** It runs once for each order, so `setUp` must start from the same data every time. */
export interface RaceSteps<Context = void> extends Judges<Context> {
  /** Resets the data and opens the app. Its requests are answered as usual. */
  setUp?: () => Context | Promise<Context>;
  steps: Step<Context>[];
  tearDown?: (context: Context) => unknown;
}

export interface RaceOptions extends SearchOptions {
  /** Up to this many requests in a run fail, or lose their answer. 0 unless given. */
  failures?: number;
  /** The longest that the app waits before it sends, as in a debounce or a retry. 1,200 ms unless given. */
  lateTime?: number;
}

export function refuseMistakes<Context>(
  { steps, screen, reload, check }: RaceSteps<Context>,
  { failures = 0, lateTime = 0 }: RaceOptions,
): void {
  const isStep = (step: Step<Context>) =>
    typeof step === 'function' || typeof step?.run === 'function';
  if (!Array.isArray(steps) || steps.length === 0 || !steps.every(isStep)) {
    throw new TypeError('"steps" is a list of functions, or of { name, when, run }.');
  }
  if (!screen && (reload || !check)) {
    throw new TypeError(
      reload ? '"reload" needs a "screen" to compare.' : 'Give a "screen" or a "check".',
    );
  }
  if (!Number.isInteger(failures) || failures < 0) {
    throw new TypeError(`"failures" is a whole number from 0, but this is ${failures}.`);
  }
  if (!Number.isFinite(lateTime) || lateTime < 0) {
    throw new TypeError(`"lateTime" is a number of milliseconds, but this is ${lateTime}.`);
  }
}
