// Invalidating a tag deletes the entries that nobody is reading. A page that was seen before has
// to show at once all the same, so pages provide no tags, and this slice says which are stale.
import { createSlice, type Dispatch, type PayloadAction } from '@reduxjs/toolkit';
import { CACHE_LIMIT } from '@/sync/sync';
import { baseApi, TAGS, type Tag } from './api';

/** For each tag, the requests that have started since it was last invalidated. */
const initialState: Partial<Record<Tag, string[]>> = {};

export const freshnessSlice = createSlice({
  name: 'freshness',
  initialState,
  reducers: {
    pageRequested(
      state,
      { payload: { tag, requestId } }: PayloadAction<{ tag: Tag; requestId: string }>,
    ) {
      state[tag] = [...(state[tag] ?? []).slice(-CACHE_LIMIT), requestId];
    },
  },
  extraReducers: (builder) =>
    builder.addCase(baseApi.util.invalidateTags, (state, { payload }) => {
      for (const tag of TAGS) if (payload.includes(tag)) delete state[tag];
    }),
  selectors: {
    selectIsFresh: (state, tag: Tag, requestId: string): boolean =>
      state[tag]?.includes(requestId) ?? false,
  },
});

export const { selectIsFresh } = freshnessSlice.selectors;

/** A paged query's `onQueryStarted`. */
export const freshFor =
  (tag: Tag) =>
  (_arg: unknown, { dispatch, requestId }: { dispatch: Dispatch; requestId: string }): void =>
    void dispatch(freshnessSlice.actions.pageRequested({ tag, requestId }));
