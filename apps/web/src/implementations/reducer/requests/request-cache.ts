import {
  dataOf,
  isBusy,
  LOADING,
  mapData,
  requestReducer,
  type RequestAction,
  type RequestState,
} from '@/state/request';

export interface CacheEntry<Data> {
  request: RequestState<Data>;
  /** The cache's count when this was last asked for. */
  invalidations: number;
  /** The same for the last answer, and when that came. */
  answered?: { invalidations: number; at: number };
}

/** Requests by cache key. Raising `invalidations` makes them all stale at once. */
export interface RequestCache<Data> {
  entries: Record<string, CacheEntry<Data>>;
  invalidations: number;
}

export type RequestCacheAction<Data> =
  | (RequestAction<Data> & { cacheKey: string; at: number })
  // Data that came some other way, such as in the answer to a write.
  | { type: 'received'; cacheKey: string; data: Data }
  | { type: 'invalidated' };

export type RequestCacheReducer<Data> = (
  cache: RequestCache<Data>,
  action: RequestCacheAction<Data>,
) => RequestCache<Data>;

interface CacheOptions<Data> {
  /** Beyond this many entries, those asked for longest ago are dropped. */
  limit: number;
  /** Combines an answer with everything that the cache already holds. */
  merge?: (cached: Data[], incoming: Data) => Data;
}

export const EMPTY_CACHE: RequestCache<never> = { entries: {}, invalidations: 0 };

export function createRequestCacheReducer<Data>({
  limit,
  merge = (_held, incoming) => incoming,
}: CacheOptions<Data>): RequestCacheReducer<Data> {
  return (cache, action) => {
    if (action.type === 'invalidated') return { ...cache, invalidations: cache.invalidations + 1 };

    // An answer only ever lands under its own cache key.
    const { [action.cacheKey]: entry, ...others } = cache.entries;
    const put = (next: CacheEntry<Data>, rest = cache.entries): RequestCache<Data> => ({
      ...cache,
      entries: { ...rest, [action.cacheKey]: next },
    });

    if (action.type === 'started') {
      const request = requestReducer(entry?.request ?? LOADING, action);
      const kept = Object.entries(others).filter((_, index, all) => all.length - index < limit);
      return put(
        { ...entry, request, invalidations: cache.invalidations },
        Object.fromEntries(kept),
      );
    }
    if (action.type === 'received') {
      const status = entry && isBusy(entry.request) ? 'refreshing' : 'loaded';
      return put({
        invalidations: cache.invalidations,
        ...entry,
        request: { status, data: merge(allData(cache), action.data) },
      });
    }
    if (!entry || !isBusy(entry.request)) return cache;

    if (action.type === 'succeeded') {
      const request = requestReducer(entry.request, {
        ...action,
        data: merge(allData(cache), action.data),
      });
      return put({
        ...entry,
        request,
        answered: { invalidations: entry.invalidations, at: action.at },
      });
    }
    if (action.type === 'aborted' && entry.request.status === 'loading') {
      return { ...cache, entries: others };
    }
    return put({ ...entry, request: requestReducer(entry.request, action) });
  };
}

export function allData<Data>({ entries }: RequestCache<Data>): Data[] {
  return Object.values(entries)
    .map(({ request }) => dataOf(request))
    .filter((data) => data !== undefined);
}

/** Applies a confirmed change to every answer that is cached. */
export function updateAll<Data>(
  cache: RequestCache<Data>,
  change: (data: Data) => Data,
): RequestCache<Data> {
  const entries = Object.entries(cache.entries).map(
    ([cacheKey, entry]) =>
      [cacheKey, { ...entry, request: mapData(entry.request, change) }] as const,
  );
  return { ...cache, entries: Object.fromEntries(entries) };
}

/** A stale request is about to start again, so it is busy from its first render. */
export function requestFor<Data>(
  { entries, invalidations }: RequestCache<Data>,
  cacheKey: string,
): RequestState<Data> {
  const entry = entries[cacheKey];
  return entry?.invalidations === invalidations
    ? entry.request
    : requestReducer(entry?.request ?? LOADING, { type: 'started' });
}

export const isFetching = (...caches: RequestCache<unknown>[]): boolean =>
  caches.some(({ entries }) => Object.values(entries).some(({ request }) => isBusy(request)));

export function isFresh(
  { entries, invalidations }: RequestCache<unknown>,
  cacheKey: string,
  since: number,
): boolean {
  const entry = entries[cacheKey];
  return (
    entry?.request.status === 'loaded' &&
    entry.answered?.invalidations === invalidations &&
    entry.answered.at > since
  );
}

/** Drops a deleted record's answer. A request under way is left to find that out. */
export function without<Data>(cache: RequestCache<Data>, cacheKey: string): RequestCache<Data> {
  const { [cacheKey]: entry, ...entries } = cache.entries;
  return entry && !isBusy(entry.request) ? { ...cache, entries } : cache;
}
