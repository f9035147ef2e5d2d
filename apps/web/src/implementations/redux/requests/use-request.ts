import { useEffect, useEffectEvent } from 'react';
import {
  cacheKeyOf,
  dataOf,
  LOADING,
  requestReducer,
  withPlaceholder,
  type RequestState,
} from '@/state/request';
import { useLastShown } from '@/sync/use-last-shown';
import { useAppDispatch, useAppSelector } from '../hooks';
import type { AppThunk, RootState } from '../root-reducer';
import type { RequestCache } from './create-request-slice';

interface RequestSlice<Arg, Data> {
  name: string;
  selectSlice: (state: RootState) => RequestCache<Data>;
  thunk: (arg: Arg) => AppThunk<Promise<unknown> & { abort: () => void }>;
}

/** Returns a function that unsubscribes. Components that want the same data share one request. */
const subscribe =
  <Arg>(slice: RequestSlice<Arg, unknown>, arg: Arg): AppThunk<() => void> =>
  (dispatch, getState, { timings, dedupeRequest }) => {
    const { entries, invalidations } = slice.selectSlice(getState());
    const entry = entries[cacheKeyOf(arg)];
    const isFresh =
      entry?.request.status === 'loaded' &&
      entry.invalidations === invalidations &&
      Date.now() - (entry.startedAt ?? 0) < timings.staleAfter;

    return dedupeRequest(cacheKeyOf([slice.name, invalidations, arg]), () => {
      if (isFresh) return undefined;
      const request = dispatch(slice.thunk(arg));
      return { done: request, abort: () => request.abort() };
    });
  };

/** Keeps one request's data up to date for as long as a component shows it. */
export function useRequest<Arg, Data>(
  slice: RequestSlice<Arg, Data>,
  arg: Arg,
): RequestState<Data> {
  const dispatch = useAppDispatch();
  const cacheKey = cacheKeyOf(arg);
  const invalidations = useAppSelector((state) => slice.selectSlice(state).invalidations);
  const start = useEffectEvent(() => dispatch(subscribe(slice, arg)));
  useEffect(() => start(), [cacheKey, invalidations]);

  const entry = useAppSelector((state) => slice.selectSlice(state).entries[cacheKey]);
  // A stale request is about to start again, so it is busy from its first render.
  return entry?.invalidations === invalidations
    ? entry.request
    : requestReducer(entry?.request ?? LOADING, { type: 'started' });
}

/** As `useRequest`, but the last page stays on screen while another loads. */
export function usePagedList<Query, Data>(
  slice: RequestSlice<Query, Data>,
  query: Query,
): RequestState<Data> {
  const request = useRequest(slice, query);
  const lastShown = useLastShown(cacheKeyOf(query), dataOf(request) !== undefined);
  const lastPage = useAppSelector((state) =>
    dataOf(slice.selectSlice(state).entries[lastShown]?.request),
  );
  return withPlaceholder(request, lastPage);
}
