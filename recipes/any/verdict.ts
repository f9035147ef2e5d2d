// Only you know what your API's answers mean, so the function that sends a write also judges it.

export type Verdict<Data> =
  | { status: 'accepted'; data: Data }
  /** The API itself has turned down this very write, and always would. */
  | { status: 'refused'; error: unknown }
  /** Anything else. The write may or may not have happened. */
  | {
      status: 'delayed';
      error?: unknown;
      /** In milliseconds, if the server has said. */
      retryAfter?: number;
      /** True if a quick retry cannot help, as when offline. */
      isLasting?: boolean;
    };

/** Makes one try. A rejection, a time-out, and an answer that was given no verdict are all delays. */
export async function attempt<Data>(
  send: (signal: AbortSignal) => Promise<Verdict<Data> | undefined>,
  { signal, timeout = 10_000 }: { signal?: AbortSignal | undefined; timeout?: number | undefined },
): Promise<Verdict<Data>> {
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(new Error('No answer came in time.')), timeout);
  const stop = signal ? AbortSignal.any([signal, deadline.signal]) : deadline.signal;
  try {
    // The race frees the caller even if `send` ignores its signal.
    const verdict = await new Promise<Verdict<Data> | undefined>((resolve, reject) => {
      stop.throwIfAborted();
      stop.onabort = () => reject(stop.reason);
      send(stop).then(resolve, reject);
    });
    return verdict?.status === 'accepted' || verdict?.status === 'refused'
      ? verdict
      : { ...verdict, status: 'delayed' };
  } catch (error) {
    return { status: 'delayed', error };
  } finally {
    clearTimeout(timer);
    stop.onabort = null;
  }
}
