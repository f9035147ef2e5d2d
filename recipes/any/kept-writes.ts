// The bug: a change that is on screen but not yet delivered is lost with a reload or an outage.
// Here each write is stored before it shows, and is retried in order until the API accepts it,
// refuses it, or it is too old. Every tab shows and sends them all, since a leader can be frozen.
// So the server must apply each idempotency key once.
//
//   const queue = createWriteQueue({ prefix: 'cart.', isChange, send, refetch, onSettled });
//   queue.keep(change);
//   const { waiting, hasUnstored } = useSyncExternalStore(queue.subscribe, queue.getState);
//
// A queue starts to send at once, so make it outside React, and `close` it when the account changes.
// Show `waiting` over the confirmed data. While `hasUnstored`, ask before the page unloads.
import { randomId } from './random-id';
import { openStoredWrites, type Kept, type StorageOptions } from './stored-writes';
import { attempt, type Verdict } from './verdict';
import { backOff, wait } from './wait';

export type Outcome<Data> =
  | Exclude<Verdict<Data>, { status: 'delayed' }>
  /** Another tab has had the answer. The data is what `refetch` gave. */
  | { status: 'settledElsewhere'; data?: Data };

export interface QueueOptions<Change, Data> extends StorageOptions<Change> {
  /** Other tabs get a refusal's error as JSON, so keep it plain data. */
  send: (change: Change, key: string, signal: AbortSignal) => Promise<Verdict<Data> | undefined>;
  /** Called just before a write stops waiting. Cache the answer here, or report the refusal. */
  onSettled: (change: Change, outcome: Outcome<Data>) => void;
  /** Reads what another tab's delivery has changed, so that it does not show as undone here. */
  refetch?: (signal: AbortSignal) => Promise<Verdict<Data> | undefined>;
  /** Whether what `refetch` gave shows a write that is too old to send. It then ends as accepted. */
  hasArrived?: (change: Change, data: Data) => boolean;
  /** The error with which any other such write ends. It may have arrived all the same. */
  expired?: unknown;
  /** In milliseconds, between tries. The last one repeats. */
  delays?: readonly number[];
  timeout?: number;
}

export interface QueueState<Change> {
  /** Oldest first. */
  waiting: Kept<Change>[];
  /** Why they wait. They are stuck once that is more than a blip. */
  delay?: { error?: unknown; isStuck: boolean } | undefined;
  lastRefusal?: { error: unknown };
  hasUnstored: boolean;
}

export type WriteQueue<Change> = ReturnType<typeof createWriteQueue<Change, unknown>>;

/** Servers commonly forget a key after 24 hours, and would take a repeat for a new write. */
const MAX_AGE = 23 * 60 * 60 * 1000;
const DELAYS = [250, 500, 1000, 2000, 4000, 8000, 15_000];
const QUICK_RETRIES = 2;

/** In an async function, a callback that throws is reported and does not stop the queue. */
const callSafely = (callback: () => void): void => void (async () => callback())();

export function createWriteQueue<Change, Data>(options: QueueOptions<Change, Data>) {
  const { send, refetch, hasArrived, onSettled, timeout, delays = DELAYS } = options;
  const { expired = { message: 'It waited too long, and may not have arrived.' } } = options;
  const stored = openStoredWrites(options);
  const listeners = new Set<() => void>();
  let state: QueueState<Change> = { waiting: stored.waiting(), hasUnstored: false };
  let isClosed = false;
  /** While a write is being delivered: one ends its present try, and the other only its pause. */
  let current:
    { write: Kept<Change>; restart: AbortController; pause: AbortController } | undefined;

  function update(changes: Partial<QueueState<Change>> = {}): void {
    state = { ...state, ...changes, waiting: stored.waiting(), hasUnstored: stored.hasUnstored() };
    for (const listener of listeners) callSafely(listener);
    void sendNext();
  }

  async function tryOnce(write: Kept<Change>, signal: AbortSignal) {
    // A refusal does not use the key up, so a late repeat could succeed, and out of order.
    const end = stored.endOf(write);
    if (end === 'removed') {
      const read = refetch && (await attempt(refetch, { signal, timeout }));
      if (read?.status === 'delayed') return read;
      const data = read?.status === 'accepted' ? read.data : undefined;
      return { status: 'settledElsewhere', data } as const;
    }
    if (end) return { status: 'refused', error: end.failure } as const;
    // Scenario: kept-too-long
    const isTooOld = Math.abs(Date.now() - write.madeAt) > MAX_AGE;
    if (isTooOld) {
      const read = refetch && hasArrived && (await attempt(refetch, { signal, timeout }));
      if (read?.status === 'delayed') return read;
      if (read?.status === 'accepted' && hasArrived?.(write.change, read.data)) return read;
      return { status: 'refused', error: expired } as const;
    }

    const retryAfter = stored.retryAtOf(write) - Date.now();
    if (retryAfter > 0) {
      return { status: 'delayed', error: state.delay?.error, retryAfter } as const;
    }
    return attempt((stop) => send(write.change, write.key, stop), { signal, timeout });
  }

  async function sendNext(): Promise<void> {
    // One at a time. Scenario: rapid-quantity, remove-while-pending
    const write = current || isClosed ? undefined : state.waiting[0];
    if (!write) return;

    for (let failures = 0; ; failures += 1) {
      current = { write, restart: new AbortController(), pause: new AbortController() };
      const [restarted, resumed] = [current.restart.signal, current.pause.signal];
      const verdict: Verdict<Data> | Outcome<Data> = await tryOnce(write, restarted);
      if (isClosed || !state.waiting.includes(write)) break;
      // Scenario: lost-response, offline-edit, refused-later
      if (verdict.status !== 'delayed') {
        settle([write], verdict);
        break;
      }
      if (restarted.aborted) continue;

      const { error, isLasting = false } = verdict;
      const retryAfter = Math.min(verdict.retryAfter ?? 0, MAX_AGE);
      if (retryAfter > 0) stored.postpone(write, Date.now() + retryAfter);
      update({
        delay: { error, isStuck: isLasting || retryAfter > 0 || failures >= QUICK_RETRIES },
      });
      await Promise.all([
        wait(retryAfter, restarted),
        wait(backOff(delays, failures), AbortSignal.any([restarted, resumed])),
      ]);
      if (isClosed || !state.waiting.includes(write)) break;
    }
    current = undefined;
    void sendNext();
  }

  function settle(writes: Kept<Change>[], outcome: Outcome<Data>): void {
    const refusal = outcome.status === 'refused' ? { error: outcome.error } : undefined;
    for (const write of writes) {
      // An earlier callback may have discarded it.
      if (!stored.waiting().includes(write)) continue;
      stored.end(write, refusal);
      callSafely(() => onSettled(write.change, outcome));
    }
    update({ delay: undefined, ...(refusal && { lastRefusal: refusal }) });
  }

  const unsubscribe = stored.subscribe(() => {
    // Another tab has delivered or discarded the write that this one is pausing with.
    if (current && stored.endOf(current.write) && state.delay) current.restart.abort();
    const hasNew = stored.waiting().length > state.waiting.length;
    if (hasNew || stored.hasUnstored() !== state.hasUnstored) update();
  });
  void sendNext();

  return {
    /** Stores a change, under a new idempotency key. */
    keep(change: Change): void {
      stored.add(randomId(), change);
      update();
    },
    getState: (): QueueState<Change> => state,
    subscribe(listener: () => void): () => void {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    /** Ends a pause, unless the server asked for it. Call it when the connection is back. */
    resume: (): void => current?.pause.abort(),
    /** For a person's "Try now", which overrides the server's Retry-After too. */
    retryNow(): void {
      if (current) stored.postpone(current.write, undefined);
      current?.restart.abort();
    },
    /** Ends every waiting write as refused, in every tab. One that has arrived already stays done. */
    discard(error: unknown): void {
      settle(stored.waiting(), { status: 'refused', error });
      current?.restart.abort();
    },
    /** Stops sending. What waits stays stored, for the next queue with this prefix. */
    close(): void {
      isClosed = true;
      unsubscribe();
      current?.restart.abort();
    },
  };
}
