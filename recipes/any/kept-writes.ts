// The bug: a change that is on screen but not yet delivered is lost with a reload or an outage.
// Here each write is stored before it shows, with its idempotency key, and is retried until the API
// accepts it, refuses it, or it is too old. A tab first sends what any tab stored earlier, so the
// order holds across tabs, and none depends on a tab that may be closed or frozen.
//
// Limits:
// - The server must apply each idempotency key once, and answer a repeat as it answered the first,
//   even one that arrives while the first is under way.
// - A tab does not show another's writes as they are made. A closed tab's are sent when a page next
//   opens or writes. A refusal is reported only in the tab that got it.
// - If storage is full, a write is sent from memory, and a reload loses it. Clearing storage drops
//   the writes that wait. If `localStorage` is forbidden, merely naming it throws: pass a stand-in.
// - Writes are not tied to an account, so put the user's id in `prefix`.

/** As it is stored, under `prefix + key`. `key` is the idempotency key, and `at` gives the order. */
export type Kept<Change> = { key: string; at: number; change: Change };

export type Outcome<Answer = unknown> =
  | { status: 'accepted' | 'refused'; answer: Answer }
  | { status: 'expired' }
  // Another tab has had the answer. Refetch to see what came of it.
  | { status: 'settledElsewhere' };

export interface QueueOptions<Change> {
  storage: Storage;
  prefix: string;
  isChange: (value: unknown) => value is Change;
  onExpired: (change: Change) => void;
  /** Called as each write leaves the queue. Update the cache here, and report a refusal. */
  onSettled?: (change: Change, outcome: Outcome) => void;
}

export interface Options<Change> extends QueueOptions<Change> {
  /**
   * Resolve with the `Response`, RTK Query's result or a thunk's action, and `readAnswer` judges it.
   * Any other value counts as accepted. After a rejection it is always sent again, so a client that
   * throws on a refusal must catch that, and resolve with the response.
   */
  send: (change: Change, idempotencyKey: string) => Promise<unknown>;
}

type Send<Change, Answer> = (write: Kept<Change>) => Answer | PromiseLike<Answer>;

const MAX_AGE = 23 * 60 * 60 * 1000; // Servers commonly forget an idempotency key after 24 hours.
const TIMEOUT = 10_000;
const FIRST_PAUSE = 250;
const LONGEST_PAUSE = 15_000;

export function createWriteQueue<Change, Answer = unknown>(options: QueueOptions<Change>) {
  const deliveries = new Map<string, Promise<Outcome<Answer>>>();
  /** If one of these is missing from storage, it has been settled. */
  const storedKeys = new Set<string>();
  let lastDelivery: Promise<unknown> = Promise.resolve();
  let lastAt = 0;

  /** What every tab has stored, oldest first. A value that cannot be read is left alone. */
  function stored(): Kept<Change>[] {
    const { storage, prefix, isChange } = options;
    const writes = (orUndefined(() => Object.keys(storage)) ?? []).flatMap((name) => {
      if (!name.startsWith(prefix)) return [];
      // The next line checks what the cast claims.
      const write = orUndefined(() => JSON.parse(storage.getItem(name) ?? '') as Kept<Change>);
      const isValid = write && name === prefix + write.key && Number.isFinite(write.at);
      return isValid && orUndefined(() => isChange(write.change)) ? [write] : [];
    });
    for (const { key } of writes) storedKeys.add(key);
    return writes.sort((a, b) => a.at - b.at);
  }

  /** Stores a change. Give the result to `deliver`. */
  function keep(change: Change): Kept<Change> {
    // After all the others, even if the clock has gone back.
    lastAt = Math.max(Date.now(), lastAt + 1, (stored().at(-1)?.at ?? 0) + 1);
    const write = { key: crypto.randomUUID(), at: lastAt, change };
    const { storage, prefix } = options;
    orUndefined(() => storage.setItem(prefix + write.key, JSON.stringify(write)));
    if (orUndefined(() => storage.getItem(prefix + write.key))) storedKeys.add(write.key);
    return write;
  }

  async function sendUntilSettled(
    write: Kept<Change>,
    send: Send<Change, Answer>,
    beforeEachTry?: () => Promise<void>,
  ): Promise<Outcome<Answer>> {
    const { storage, prefix } = options;
    const storageKey = prefix + write.key;

    function settle(outcome: Outcome<Answer>): Outcome<Answer> {
      orUndefined(() => storage.removeItem(storageKey));
      // On a promise of its own, so that a callback that throws cannot stop the queue.
      void Promise.resolve().then(() => {
        if (outcome.status === 'expired') options.onExpired(write.change);
        options.onSettled?.(write.change, outcome);
      });
      return outcome;
    }

    for (let pause = FIRST_PAUSE; ; pause = Math.min(pause * 2, LONGEST_PAUSE)) {
      await beforeEachTry?.();
      // A refusal may not use up the key, so a late repeat could succeed, and out of order.
      const isRemoved = orUndefined(() => storage.getItem(storageKey)) === null;
      if (isRemoved && storedKeys.has(write.key)) return settle({ status: 'settledElsewhere' });
      if (Date.now() - write.at > MAX_AGE) return settle({ status: 'expired' });

      let lastResult: unknown;
      try {
        const answer = await withTimeout(send(write));
        const status = await withTimeout(readAnswer(answer));
        if (status !== 'retry') return settle({ status, answer });
        lastResult = answer;
      } catch (error) {
        lastResult = error;
      }
      // The jitter keeps every client of a restarted server from returning at once.
      const jittered = pause * (0.5 + Math.random() / 2);
      await Promise.all([wait(retryAfterOf(lastResult)), wait(jittered, 'online')]);
    }
  }

  /**
   * Resolves when the write has left the queue, and never rejects. Asking twice sends it once.
   * If `send` cannot send other writes, give `waitForEarlier`, which then runs before each try.
   */
  function deliver(
    write: Kept<Change>,
    send: Send<Change, Answer>,
    waitForEarlier?: () => Promise<void>,
  ): Promise<Outcome<Answer>> {
    async function start(): Promise<Outcome<Answer>> {
      const earlier = waitForEarlier ? [] : stored().filter(({ at }) => at < write.at);
      for (const each of earlier) await sendUntilSettled(each, send);
      const outcome = await sendUntilSettled(write, send, waitForEarlier);
      deliveries.delete(write.key);
      return outcome;
    }
    const underWay = deliveries.get(write.key);
    if (underWay) return underWay;
    const delivery = lastDelivery.then(start);
    deliveries.set(write.key, delivery);
    lastDelivery = delivery;
    return delivery;
  }

  const setOptions = (latest: QueueOptions<Change>) => void (options = latest);
  return { stored, keep, deliver, setOptions };
}

/** These turn down whoever asks, or asks just now, and say nothing of the write. */
const TRY_LATER = [401, 408, 429];

/** Only the API's own 2xx or 4xx ends a write. HTML is taken for a Wi-Fi portal's or a proxy's. */
async function readAnswer(answer: unknown): Promise<'accepted' | 'refused' | 'retry'> {
  const requestStatus = field(answer, 'meta', 'requestStatus');
  if (requestStatus === 'fulfilled') return readAnswer(field(answer, 'payload'));
  if (await isHtml(answer)) return 'retry';

  // A thrown error loses its status in a thunk, so refuse with `rejectWithValue({ status })`.
  const error = field(answer, requestStatus === 'rejected' ? 'payload' : 'error');
  const errorStatus = field(error, 'originalStatus') ?? field(error, 'status');
  const wasThrown = requestStatus === 'rejected' || field(error, 'name') !== undefined;
  const hasFailed = wasThrown || errorStatus !== undefined;
  const status = errorStatus ?? field(answer, 'status');
  if (status === 'CUSTOM_ERROR') return 'refused';
  if (typeof status !== 'number' || status < 400) return hasFailed ? 'retry' : 'accepted';
  return status >= 500 || TRY_LATER.includes(status) ? 'retry' : 'refused';
}

async function isHtml(answer: unknown): Promise<boolean> {
  const type = headerOf(answer, 'content-type');
  if (/html|json|xml/.test(type)) return type.includes('html');
  const isUnread = answer instanceof Response && !answer.bodyUsed;
  const body = isUnread
    ? await answer.clone().text()
    : (field(answer, 'error', 'data') ?? field(answer, 'data') ?? answer);
  return typeof body === 'string' && body.trimStart().startsWith('<');
}

/** In milliseconds. The header has either seconds or a date. */
function retryAfterOf(result: unknown): number {
  const header = headerOf(result, 'retry-after');
  const delay = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return delay > 0 ? Math.min(delay, MAX_AGE) : 0;
}

/** From a response, or from the one that a base query's result or an HTTP client's error holds. */
function headerOf(result: unknown, name: string): string {
  const response = field(result, 'meta', 'response') ?? field(result, 'response') ?? result;
  const headers = field(response, 'headers');
  const value = headers instanceof Headers ? headers.get(name) : field(headers, name);
  return typeof value === 'string' ? value : '';
}

function field(value: unknown, ...path: string[]): unknown {
  return path.reduce<unknown>(
    (parent, name): unknown =>
      typeof parent === 'object' && parent ? Reflect.get(parent, name) : undefined,
    value,
  );
}

/** The request is not aborted. If it still arrives, its idempotency key makes that harmless. */
function withTimeout<Result>(request: Result | PromiseLike<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('No answer came in time.')), TIMEOUT);
    void Promise.resolve(request)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}

/** A window event, if named, ends the wait early. */
export function wait(milliseconds: number, event?: string): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(finish, milliseconds);
    if (event) globalThis.addEventListener?.(event, finish);
    function finish(): void {
      clearTimeout(timer);
      if (event) globalThis.removeEventListener?.(event, finish);
      resolve();
    }
  });
}

/** Storage can be full or hold invalid data. Neither may stop a write. */
function orUndefined<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}
