import { useEffect, useEffectEvent, type Dispatch } from 'react';
import { outcomeOf } from '@/client/failure';
import { createRequiredContext } from '@/state/hooks/required-context';
import {
  dataOf,
  cacheKeyOf,
  withPlaceholder,
  type RequestAction,
  type RequestState,
} from '@/state/request';
import type { DedupeRequest } from '@/sync/dedupe-requests';
import type { Sync } from '@/sync/sync';
import { useSync } from '@/sync/sync-provider';
import { useLastShown } from '@/sync/use-last-shown';
import { isFresh, requestFor, type RequestCache, type RequestCacheAction } from './request-cache';

const [DedupeContext, useDedupe] = createRequiredContext<DedupeRequest>('Dedupe');

export { DedupeContext };

interface Read<Data> {
  /** Components that read the same name and input share one request. */
  name: string;
  cache: RequestCache<Data>;
  dispatch: Dispatch<RequestCacheAction<Data>>;
  /** Everything that `fetch` depends on. */
  input?: unknown;
  fetch: (sync: Sync, signal: AbortSignal) => Promise<Data>;
}

/** Keeps one read up to date for as long as a component shows it. */
export function useFetch<Data>({
  name,
  cache,
  dispatch,
  input,
  fetch,
}: Read<Data>): RequestState<Data> {
  const sync = useSync();
  const dedupeRequest = useDedupe();
  const cacheKey = cacheKeyOf(input);

  async function load(signal: AbortSignal): Promise<void> {
    const report = (action: RequestAction<Data>) =>
      dispatch({ ...action, cacheKey, at: Date.now() });
    report({ type: 'started' });
    signal.addEventListener('abort', () => report({ type: 'aborted' }));

    const { data, failure } = await outcomeOf(fetch(sync, signal));
    // A superseded request has no say, whatever became of it.
    if (!signal.aborted) {
      report(failure ? { type: 'failed', failure } : { type: 'succeeded', data });
    }
  }

  const startWatching = useEffectEvent(() =>
    dedupeRequest(cacheKeyOf([name, cache.invalidations, input]), () => {
      if (isFresh(cache, cacheKey, Date.now() - sync.timings.staleAfter)) return undefined;
      const controller = new AbortController();
      return { done: load(controller.signal), abort: () => controller.abort() };
    }),
  );
  useEffect(() => startWatching(), [cacheKey, cache.invalidations]);

  return requestFor(cache, cacheKey);
}

/** As `useFetch`, but the last page stays on screen while another loads. */
export function usePagedList<Data>(read: Read<Data>): RequestState<Data> {
  const request = useFetch(read);
  const lastKey = useLastShown(cacheKeyOf(read.input), dataOf(request) !== undefined);
  return withPlaceholder(request, dataOf(read.cache.entries[lastKey]?.request));
}
