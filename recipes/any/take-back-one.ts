// The bug: an optimistic change is written into the data, so a refetch wipes it, and putting the
// old value back after a failure takes back later changes too.
// Here the screen is confirmed data plus pending changes, so a failed change just stops being pending.
//
// Limits: a refetch may already include a pending change, so applying one twice must do no harm:
// "set to 3", not "add 1". Changes are confirmed in the order of their answers, so send those to
// one record through ordered-writes.

export interface Pending<Change> {
  requestId: string;
  change: Change;
}

export interface Optimistic<Data, Change> {
  confirmed: Data;
  pending: Pending<Change>[];
}

/** Returns new data, and leaves the old as it is. */
export type Apply<Data, Change> = (data: Data, change: Change) => Data;

export function applyPending<Data, Change>(
  confirmed: Data,
  pending: readonly { change: Change }[],
  apply: Apply<Data, Change>,
): Data {
  return pending.reduce((data, { change }) => apply(data, change), confirmed);
}

export function withoutRequest<Change>(pending: Pending<Change>[], requestId: string) {
  return pending.filter((each) => each.requestId !== requestId);
}

export function hasFailed(result: unknown): boolean {
  try {
    throwIfFailed(result);
    return false;
  } catch {
    return true;
  }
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
