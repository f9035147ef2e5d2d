// The bug: an order goes through but its answer is lost, so trying again places a second one.
// Here a write keeps one idempotency key until it is confirmed or refused. Until then, submitting
// the same body again is the same write: a double press, a retry, or a press after a remount.
//
// Limits:
// - The server must apply each idempotency key once, and answer a repeat as it answered the first.
// - The keys are in memory. After a reload, or in another tab, the same order is a new one.
// - Equal bodies that are meant as two writes, such as "add one" twice, or "set to 2" again after
//   "set to 3", need something that tells them apart: put an id in the body, or use kept-writes.
// - A body with a file in it cannot be compared, so it always counts as new.

/** Picks the failures after which the write may or may not have happened. */
export type IsUnconfirmed = (error: unknown) => boolean;

const RETRY_DELAYS = [250, 500];
export const MAX_RETRIES = RETRY_DELAYS.length;

/** These turn a request away unread, so they say nothing of what an earlier try did. */
const TRY_LATER: unknown[] = [401, 408, 429];

/** For a library with no retries of its own. It ends as the last try did. */
export async function withRetries<Result>(
  send: () => Promise<Result>,
  isUnconfirmed: IsUnconfirmed,
  signal?: AbortSignal,
): Promise<Result> {
  for (const delay of RETRY_DELAYS) {
    const attempt = send();
    if (!(await attempt.then(throwIfFailed).then(() => false, isUnconfirmed))) return attempt;
    await new Promise((resolve) => setTimeout(resolve, delay));
    signal?.throwIfAborted();
  }
  return send();
}

export function createIdempotencyKeys() {
  let unconfirmed: { scope: string; json: string; key: string }[] = [];
  const requests = new Map<string, Promise<unknown>>();

  /** `scope` names the kind of write. If it overwrites, the scope's other keys are forgotten. */
  function keyFor(scope: string, body: unknown, { overwrites = false } = {}): string {
    const json = JSON.stringify([body], toComparable);
    if (overwrites) {
      unconfirmed = unconfirmed.filter((each) => each.scope !== scope || each.json === json);
    }
    const earlier = unconfirmed.find((each) => each.scope === scope && each.json === json);
    if (earlier) return earlier.key;
    const key = crypto.randomUUID();
    unconfirmed.push({ scope, json, key });
    return key;
  }

  /** Makes one try, or shares the one that is under way with this key. */
  function sendOnce<Result>(
    key: string,
    send: () => Promise<Result>,
    isUnconfirmed: IsUnconfirmed,
  ): Promise<Result> {
    async function start(): Promise<Result> {
      const attempt = send();
      const isKeyNeeded = await attempt.then(throwIfFailed).then(
        () => false,
        (error: unknown) => isUnconfirmed(error) || TRY_LATER.includes(statusOf(error)),
      );
      if (!isKeyNeeded) unconfirmed = unconfirmed.filter((each) => each.key !== key);
      return attempt;
    }
    const request = requests.get(key) ?? start().finally(() => requests.delete(key));
    requests.set(key, request);
    // A key belongs to one write, so its request has that write's result.
    return request as Promise<Result>;
  }

  return { keyFor, sendOnce };
}

const keysByOwner = new WeakMap<object, ReturnType<typeof createIdempotencyKeys>>();

/** The keys of a store or a client. They last as long as it does, whatever unmounts. */
export function idempotencyKeysOf(owner: object) {
  const keys = keysByOwner.get(owner) ?? createIdempotencyKeys();
  keysByOwner.set(owner, keys);
  return keys;
}

/** Plain JSON depends on the order of an object's fields, and makes `{}` of every form and file. */
function toComparable(_name: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  // The check has just shown that it is iterable.
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>);
  if (Object.prototype.toString.call(value) !== '[object Object]') return crypto.randomUUID();
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

function statusOf(error: unknown): unknown {
  if (typeof error !== 'object' || error === null) return undefined;
  if ('originalStatus' in error) return error.originalStatus;
  if ('status' in error) return error.status;
  return 'response' in error ? statusOf(error.response) : undefined;
}

interface MaybeFailed {
  ok?: unknown;
  error?: unknown;
  payload?: unknown;
  meta?: { requestStatus?: unknown };
}

/** Some failures resolve: `ok: false` as on a `Response`, `{ error }`, or a rejected thunk action. */
export function throwIfFailed<Result>(result: Result): Result {
  if (typeof result !== 'object' || result === null) return result;
  const { ok, error, payload, meta, ...others }: MaybeFailed = result;
  if (ok === false) throw error ?? result;
  if (meta?.requestStatus === 'rejected') throw payload ?? error;
  if (meta?.requestStatus === 'fulfilled') throwIfFailed(payload);
  // A record that merely has a field named `error` is not a failure.
  if (error && Object.values(others).every((value) => value === undefined)) throw error;
  return result;
}
