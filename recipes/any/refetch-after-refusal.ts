// The bug: a save fails after its form has closed, so the error has nowhere to show. And the data
// stays as it was, though a refusal often means that it is out of date.
//
//   const notices = createNotices();
//   void notices.watch(`user/${id}`, api.save(user), refetchUsers);
//   const shown = useSyncExternalStore(notices.subscribe, notices.getSnapshot); // in the layout
//
// Limit: notices are in memory, so a write that fails after the page has closed leaves none.

export interface Notice {
  subject: string;
  error: unknown;
}

export type Outcome<Data> = { ok: true; data: Data } | { ok: false; error: unknown };

export function createNotices() {
  let notices: readonly Notice[] = [];
  const listeners = new Set<() => void>();

  /** A subject has one notice at most. */
  function replace(subject: string, ...next: Notice[]): void {
    notices = [...notices.filter((notice) => notice.subject !== subject), ...next];
    for (const listener of listeners) listener();
  }

  /** A failed write does not reject, since there may be no form left to catch it. */
  async function watch<Data>(
    subject: string,
    write: Promise<Data>,
    refetch: () => void,
  ): Promise<Outcome<Data>> {
    try {
      return { ok: true, data: throwIfFailed(await write) };
    } catch (error) {
      replace(subject, { subject, error });
      // Also after no answer at all: the write may have happened.
      refetch();
      return { ok: false, error };
    }
  }

  function subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  const dismiss = (subject: string) => replace(subject);
  return { watch, dismiss, subscribe, getSnapshot: () => notices };
}

interface MaybeFailed {
  ok?: unknown;
  error?: unknown;
  payload?: unknown;
  meta?: { requestStatus?: unknown };
}

/** Some failures resolve: `ok: false` as on a `Response`, `{ error }`, or a rejected thunk action. */
function throwIfFailed<Result>(result: Result): Result {
  if (typeof result !== 'object' || result === null) return result;
  const { ok, error, payload, meta, ...others }: MaybeFailed = result;
  if (ok === false) throw error ?? result;
  if (meta?.requestStatus === 'rejected') throw payload ?? error;
  if (meta?.requestStatus === 'fulfilled') throwIfFailed(payload);
  // A record that merely has a field named `error` is not a failure.
  if (error && Object.values(others).every((value) => value === undefined)) throw error;
  return result;
}
