// The bug: an order waits behind the cart's writes, those wait for a connection, and so the order
// goes out an hour later, when the buyer has given up or bought elsewhere.
// Here it still follows those writes, but fails for good as soon as they have to wait.
//
//   await neverQueued(() => api.placeOrder(cart), Promise.all(cartWrites), connection);
//
// Limit: it knows only of the writes in `earlier`, and not of another tab's.

export interface Connection {
  isOnline: () => boolean;
  /** Calls the listener whenever that may have changed. Returns a function that stops it. */
  subscribe: (listener: () => void) => () => void;
}

export class NotSentError extends Error {
  override name = 'NotSentError';
}

/**
 * `earlier` is one write, or `Promise.all` of several. If one fails, this rejects with its error,
 * and nothing is sent. `send` itself must not queue.
 */
export async function neverQueued<Result>(
  send: () => Promise<Result>,
  earlier: Promise<unknown>,
  connection: Connection,
): Promise<Result> {
  let unsubscribe: (() => void) | undefined;
  const lost = new Promise<never>((_resolve, reject) => {
    const check = () => {
      if (!connection.isOnline()) reject(new NotSentError('No connection. Nothing was sent.'));
    };
    unsubscribe = connection.subscribe(check);
    check();
  });
  try {
    // `lost` comes first, so that it wins if both have already settled.
    const results = await Promise.race([lost, earlier]);
    for (const result of [results].flat()) throwIfFailed(result);
  } finally {
    unsubscribe?.();
  }
  return send();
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
