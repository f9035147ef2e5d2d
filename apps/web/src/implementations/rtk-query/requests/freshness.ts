// Invalidating a tag deletes the entries that nobody is reading. A page that was seen before has
// to show at once all the same, so pages provide no tags, and this slice says which are stale.
import { createSlice, type Dispatch, type PayloadAction } from '@reduxjs/toolkit';
import { useEffect, useState } from 'react';
import { useSelector } from 'react-redux';
import type { RequestState } from '@/state/request';
import { useStaleAfter } from '@/sync/with-guards';
import { baseApi } from './api';
import { PARTIAL_LIST } from './tags';
import { toRequestState } from './view-states';

export const LISTS = ['User', 'Product', 'Order'] as const;
type List = (typeof LISTS)[number];

/** It provides a list's tag in place of its pages, and the store keeps it subscribed. */
export const { watchList } = baseApi.injectEndpoints({
  endpoints: (build) => ({
    watchList: build.query<null, List>({
      queryFn: () => ({ data: null }),
      providesTags: (_nothing, _error, type) => [{ type, id: PARTIAL_LIST }],
    }),
  }),
}).endpoints;

/** For each list, its latest requests since it was last invalidated. */
const initialState: Partial<Record<List, string[]>> = {};

export const freshnessSlice = createSlice({
  name: 'freshness',
  initialState,
  reducers: {
    pageRequested(state, { payload: [list, requestId] }: PayloadAction<[List, string]>) {
      state[list] = [...(state[list] ?? []).slice(-50), requestId];
    },
  },
  extraReducers: (builder) =>
    builder.addMatcher(watchList.matchPending, (state, { meta }) => {
      delete state[meta.arg.originalArgs];
    }),
});

/** What a paged endpoint has in place of `providesTags`. */
export const pagesOf = (list: List) => ({
  onQueryStarted(
    _arg: unknown,
    { dispatch, requestId }: { dispatch: Dispatch; requestId: string },
  ) {
    dispatch(freshnessSlice.actions.pageRequested([list, requestId]));
  },
  // The guarded client keeps unchanged records by id, where structural sharing goes by position.
  structuralSharing: false,
});

/** A paged query's options. They are in seconds, where 0 would mean "never". */
export const useMaxAge = () => ({ refetchOnMountOrArgChange: useStaleAfter() / 1000 || true });

type PageQuery<Data> = Parameters<typeof toRequestState<Data>>[0] & {
  endpointName?: string;
  originalArgs?: unknown;
  requestId?: string;
  refetch: () => unknown;
};

type Endpoints<Data> = Record<
  string,
  { select: (arg: unknown) => (state: unknown) => { data?: Data } }
>;

/**
 * While a page loads, `data` is a snapshot of the last one, so a row that is saved meanwhile would
 * show its old value again. This reads that page from the cache.
 */
function useShownData<Data>(query: PageQuery<Data>): Data | undefined {
  const { data, currentData, endpointName = '', originalArgs } = query;
  const [shownArg, setShownArg] = useState<unknown>();
  if (currentData && originalArgs !== shownArg) setShownArg(originalArgs);
  // The base API's type does not know of the endpoints that have been injected into it.
  const endpoint = (baseApi.endpoints as Endpoints<Data>)[endpointName];
  return useSelector((state) => currentData ?? endpoint?.select(shownArg)(state).data ?? data);
}

/** `toRequestState`, for a page. It is fetched again once its list has been invalidated. */
export function usePage<Data>(query: PageQuery<Data>, list: List): RequestState<Data> {
  const { requestId, isFetching, refetch } = query;
  const fresh = useSelector(freshnessSlice.selectSlice)[list];
  const isStale = requestId !== undefined && !fresh?.includes(requestId);

  useEffect(() => {
    // A read under way finishes first. Scenario: write-during-first-load
    if (isStale && !isFetching) refetch();
  }, [isStale, isFetching, requestId, refetch]);

  return toRequestState({ ...query, data: useShownData(query), isFetching: isFetching || isStale });
}
