// What a search must do about its test runner's fake timers and React's `act`.
import type { Input } from '../inputs.js';
import { TICK } from '../log.js';
import { now, sleep } from '../real-time.js';

/** Vitest's and Jest's fake `setTimeout` carries its clock. */
const globals: {
  setTimeout: typeof setTimeout & { clock?: { tick: (milliseconds: number) => void } };
  IS_REACT_ACT_ENVIRONMENT?: boolean;
} = globalThis;

export class Environment {
  /** A step may end after the user has gone on, or in a later run. */
  readonly running = new Set<Promise<void>>();
  haveTimersRun = false;
  #wasActOn = globals.IS_REACT_ACT_ENVIRONMENT;
  #haveOverlapped = false;
  #isOver = false;

  constructor(inputs: Input[]) {
    void this.#advanceClock(inputs);
    globals.setTimeout(() => (this.haveTimersRun = true), 0);
  }

  track(step: () => Promise<void>): void {
    this.#haveOverlapped ||= this.running.size > 0;
    const ended = step().finally(() => {
      this.running.delete(ended);
      // Each of Testing Library's waits turns this off and then puts it back. When they overlap,
      // the first to end would turn it on under the others, and React would warn.
      if (this.#haveOverlapped && this.#wasActOn) globals.IS_REACT_ACT_ENVIRONMENT = this.#isOver;
    });
    this.running.add(ended);
  }

  /** `timeout` is how long it gives the steps that were left waiting. */
  async restore(timeout: number): Promise<void> {
    for (const end = now() + timeout; this.running.size > 0 && now() < end;) await sleep(TICK);
    this.#isOver = true;
    if (this.#wasActOn) globals.IS_REACT_ACT_ENVIRONMENT = true;
  }

  /** Fake timers keep pace with real ones, or no debounce or retry would ever fire. */
  async #advanceClock(inputs: Input[]): Promise<void> {
    for (let last = now(); !this.#isOver; await sleep(TICK)) {
      // The time that a slow step took before its input must not count towards that input's debounce.
      globals.setTimeout.clock?.tick(now() - Math.max(last, inputs.at(-1)?.at ?? 0));
      last = now();
    }
  }
}
