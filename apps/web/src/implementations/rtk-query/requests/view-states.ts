import { useEffect } from 'react';
import { toFailure } from '@/client/failure';
import { useSync } from '@/sync/sync-provider';
import { LOADING, type RequestState } from '@/state/request';
import { IDLE, PENDING, type WriteState } from '@/state/write-state';
import { useAppSelector } from '../hooks';
import type { Tag } from './api';
import { selectIsFresh } from './freshness-slice';

interface QueryResult<Data> {
  data?: Data | undefined;
  currentData?: Data | undefined;
  error?: unknown;
  requestId?: string | undefined;
  isFetching: boolean;
  refetch: () => unknown;
}

/** The options of every query hook: an answer is used without asking again until it is too old. */
export function useMaxAge(): { refetchOnMountOrArgChange: number | true } {
  // In seconds, where 0 would mean "never".
  return { refetchOnMountOrArgChange: useSync().timings.staleAfter / 1000 || true };
}

/** Names a query's state for the shared views. `data` is the last result for any argument. */
export function toRequestState<Data>({
  data,
  currentData,
  error,
  isFetching,
}: QueryResult<Data>): RequestState<Data> {
  if (error && !isFetching) {
    return { status: 'error', failure: toFailure(error), data: currentData };
  }
  return data === undefined ? LOADING : { status: isFetching ? 'refreshing' : 'loaded', data };
}

/** The same for a page, which is fetched again once its tag has been invalidated. */
export function usePage<Data>(query: QueryResult<Data>, tag: Tag): RequestState<Data> {
  const { requestId, isFetching, refetch } = query;
  const isStale = useAppSelector(
    (state) => requestId !== undefined && !selectIsFresh(state, tag, requestId),
  );

  useEffect(() => {
    // A read under way finishes first. Scenario: change-during-first-load, change-burst
    if (isStale && !isFetching) refetch();
  }, [isStale, isFetching, requestId, refetch]);

  return toRequestState({ ...query, isFetching: isFetching || isStale });
}

export function toWriteState<Data>(mutation: {
  data?: Data | undefined;
  error?: unknown;
  isLoading: boolean;
}): WriteState<Data> {
  if (mutation.isLoading) return PENDING;
  if (mutation.error) return { status: 'failed', failure: toFailure(mutation.error) };
  return mutation.data === undefined ? IDLE : { status: 'succeeded', result: mutation.data };
}
