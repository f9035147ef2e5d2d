import { createEmitter } from '@/client/emitter';
import { wait } from '@recipes/any/wait';
import { EVERY_CHANGE } from './dom';

// Waiting is counted in ticks and not by the clock, so a busy machine waits longer, as it must.
const TICK = 10;
/** Longer than any of the scenario timings. */
const TICKS_TO_SETTLE = 6;
const QUIET_TICKS_TO_GIVE_UP = 80;
const TICKS_TO_GIVE_UP = 1000;

/** What a check read: the screen, the server's data, or the list of requests sent. */
export type Side = 'screen' | 'server' | 'network';

export class Mismatch extends Error {
  readonly what: string;
  /** Both are JSON. */
  readonly expected: string;
  readonly actual: string;
  readonly side: Side;
  /** When the check failed, by `performance.now()`. */
  readonly at = performance.now();
  /** The data is safe, and only the screen was wrong. */
  isDisplayOnly = false;

  constructor(what: string, expected: unknown, actual: unknown, side: Side = 'screen') {
    super(`${what}: expected ${show(expected)}, but got ${show(actual)}`);
    this.what = what;
    this.expected = show(expected);
    this.actual = show(actual);
    this.side = side;
  }
}

/** Ends a scenario that this implementation could only pass emptily. The message says what it lacks. */
export class DoesNotApply extends Error {}

const show = (value: unknown): string => JSON.stringify(value) ?? 'nothing';

export interface Checks {
  /** Waits for a value to be as expected. A read of the server is async, and one of the screen is not. */
  see: <Value>(what: string, read: () => Value | Promise<Value>, expected: Value) => Promise<void>;
  /**
   * The same, for what is only our policy inside a scenario about something else. If it does not
   * hold, that is noted in `departures`, and the scenario goes on.
   */
  prefer: Checks['see'];
  /** The same as `see`, for what only the screen can get wrong in a scenario where data is at stake. */
  seeOnScreen: Checks['see'];
  /** The same as `see`, for what the page has sent. */
  seeSent: Checks['see'];
  departures: Mismatch[];
  /** Checks a value after every change on screen, until the returned function is called. */
  keep: <Value>(what: string, read: () => Value, expected: Value) => () => void;
  /** Returns a list that gains an entry whenever the value on screen changes. */
  record: <Value>(read: () => Value) => Value[];
  /** Hears of every change on screen before any check does, until the returned function is called. */
  onScreenChange: (listener: () => void) => () => void;
  /** Waits until nothing more will happen by itself. Held requests stay held. */
  settle: () => Promise<void>;
  /** Throws if anything given to `keep` has been broken. */
  verify: () => void;
  stop: () => void;
}

interface Activity {
  /** True while a request is under way. */
  isBusy: () => boolean;
  subscribe: (onActivity: () => void) => () => void;
}

export function createChecks(root: Element, activity: Activity): Checks {
  const watchers = new Set<() => void>();
  const screenChanges = createEmitter();
  const departures: Mismatch[] = [];
  let broken: Mismatch | undefined;
  let quietTicks = 0;
  let isStopped = false;

  function look(): void {
    screenChanges.emit();
    for (const watcher of watchers) watcher();
  }

  const observer = new MutationObserver(() => {
    quietTicks = 0;
    look();
  });
  observer.observe(root, EVERY_CHANGE);
  const unsubscribe = activity.subscribe(() => (quietTicks = 0));

  function verify(): void {
    look();
    if (!broken) return;
    // The scenario is over, but its verdict still has to wait for rest.
    const mismatch = broken;
    broken = undefined;
    watchers.clear();
    throw mismatch;
  }

  async function tick(): Promise<void> {
    await wait(TICK);
    if (isStopped) throw new Error('The scenario was stopped.');
    quietTicks = activity.isBusy() ? 0 : quietTicks + 1;
    verify();
  }

  function watch(watcher: () => void): () => void {
    watchers.add(watcher);
    watcher();
    return () => void watchers.delete(watcher);
  }

  async function waitFor(
    what: string,
    read: () => unknown,
    expected: unknown,
    side?: Side,
  ): Promise<Mismatch | undefined> {
    quietTicks = 0;
    for (let ticks = 0; ; ticks += 1) {
      const reading = read();
      const actual = await reading;
      if (show(actual) === show(expected)) return undefined;
      if (quietTicks > QUIET_TICKS_TO_GIVE_UP || ticks > TICKS_TO_GIVE_UP) {
        return new Mismatch(
          what,
          expected,
          actual,
          side ?? (reading instanceof Promise ? 'server' : 'screen'),
        );
      }
      await tick();
    }
  }

  return {
    verify,
    departures,
    onScreenChange: screenChanges.subscribe,

    async see(what, read, expected) {
      const mismatch = await waitFor(what, read, expected);
      if (mismatch) throw mismatch;
    },

    async seeOnScreen(what, read, expected) {
      const mismatch = await waitFor(what, read, expected);
      if (mismatch) throw Object.assign(mismatch, { isDisplayOnly: true });
    },

    async seeSent(what, read, expected) {
      const mismatch = await waitFor(what, read, expected, 'network');
      if (mismatch) throw mismatch;
    },

    async prefer(what, read, expected) {
      const mismatch = await waitFor(what, read, expected);
      if (mismatch) departures.push(mismatch);
    },

    keep: (what, read, expected) =>
      watch(() => {
        const actual = read();
        if (show(actual) !== show(expected)) broken ??= new Mismatch(what, expected, actual);
      }),

    record<Value>(read: () => Value) {
      const seen: Value[] = [];
      watch(() => {
        const value = read();
        if (seen.length === 0 || show(value) !== show(seen.at(-1))) seen.push(value);
      });
      return seen;
    },

    async settle() {
      quietTicks = 0;
      for (let ticks = 0; ticks < TICKS_TO_GIVE_UP; ticks += 1) {
        await tick();
        if (quietTicks >= TICKS_TO_SETTLE) return;
      }
      throw new Mismatch('The network and the screen', 'at rest', 'still busy');
    },

    stop() {
      isStopped = true;
      observer.disconnect();
      unsubscribe();
    },
  };
}
