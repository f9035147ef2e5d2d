interface RunningRequest {
  abort: () => void;
  done: Promise<unknown>;
}

/**
 * Calls `start` unless a request for this cache key is under way. Returns a function that
 * unsubscribes. The last subscriber to go aborts the request.
 */
export type DedupeRequest = (
  cacheKey: string,
  start: () => RunningRequest | undefined,
) => () => void;

export function createDeduper(): DedupeRequest {
  const entries = new Map<string, { subscribers: number; request?: RunningRequest | undefined }>();

  return (cacheKey, start) => {
    const entry = entries.get(cacheKey) ?? { subscribers: 0 };
    entries.set(cacheKey, entry);
    entry.subscribers += 1;
    if (!entry.request) {
      entry.request = start();
      void entry.request?.done.then(() => delete entry.request);
    }

    return () => {
      entry.subscribers -= 1;
      if (entry.subscribers > 0) return;
      entries.delete(cacheKey);
      entry.request?.abort();
    };
  };
}
