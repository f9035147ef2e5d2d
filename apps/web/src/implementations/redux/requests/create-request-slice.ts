import { createSlice, type Action, type AsyncThunk } from '@reduxjs/toolkit';
import type { Topic } from '@state-lab/shared';
import {
  cacheKeyOf,
  dataOf,
  LOADING,
  requestReducer,
  type Paged,
  type RequestAction,
  type RequestState,
} from '@/state/request';
import { CACHE_LIMIT } from '@/sync/sync';
import { dataChanged, reconnected } from '../changes/events';
import type { ThunkConfig } from './thunks';

interface CacheEntry<Data> {
  request: RequestState<Data>;
  requestId: string;
  /** The slice's count when this was asked for. */
  invalidations: number;
  /** Absent once it has failed or been aborted. */
  startedAt?: number;
}

export interface RequestCache<Data> {
  entries: Record<string, CacheEntry<Data>>;
  /** Raising it makes every entry stale, and whatever is on screen asks again. */
  invalidations: number;
}

interface RequestSliceOptions<Name, Arg, Result, Data> {
  name: Name;
  thunk: AsyncThunk<Result, Arg, ThunkConfig>;
  /** The part of an answer to cache here. Records go to their entity table, and only ids stay. */
  select: (result: NoInfer<Result>) => Data;
  /** The change feed's topics, and the actions of our own, that make it stale. */
  topics: Topic[];
  invalidatedBy: (action: Action) => boolean;
}

/** Caches a thunk's requests by argument: their state, their freshness and what they returned. */
export function createRequestSlice<Name extends string, Arg, Result, Data>({
  name,
  thunk,
  select,
  topics,
  invalidatedBy,
}: RequestSliceOptions<Name, Arg, Result, Data>) {
  const initialState: RequestCache<Data> = { entries: {}, invalidations: 0 };

  // Immer's `Draft` type cannot see through a generic, but a draft has the shape of its state.
  const plain = (draft: unknown) => draft as RequestCache<Data>;

  function settle(
    { entries }: RequestCache<Data>,
    meta: { arg: Arg; requestId: string },
    action: RequestAction<Data>,
  ): void {
    const cacheKey = cacheKeyOf(meta.arg);
    const entry = entries[cacheKey];
    // An answer counts only for its own argument, and only for the latest request with it.
    if (entry?.requestId !== meta.requestId) return;
    entry.request = requestReducer(entry.request, action);
    if (action.type !== 'succeeded') delete entry.startedAt;
    if (entry.request.status === 'loading') delete entries[cacheKey];
  }

  // Scenario: change-during-first-load
  const invalidates = (action: Action): boolean =>
    invalidatedBy(action) ||
    reconnected.match(action) ||
    (dataChanged.match(action) && topics.includes(action.payload));

  const slice = createSlice({
    name,
    initialState,
    reducers: {},
    extraReducers: (builder) => {
      builder
        .addCase(thunk.pending, (draft, { meta: { arg, requestId, startedAt } }) => {
          const { entries, invalidations } = plain(draft);
          const cacheKey = cacheKeyOf(arg);
          const request = requestReducer(entries[cacheKey]?.request ?? LOADING, {
            type: 'started',
          });
          // An object keeps its insertion order, so those asked for longest ago come first.
          delete entries[cacheKey];
          entries[cacheKey] = { request, requestId, invalidations, startedAt };
          // Scenario: revisit, edit-everywhere
          for (const oldest of Object.keys(entries).slice(0, -CACHE_LIMIT)) delete entries[oldest];
        })
        .addCase(thunk.fulfilled, (draft, { meta, payload }) => {
          settle(plain(draft), meta, { type: 'succeeded', data: select(payload) });
        })
        .addCase(thunk.rejected, (draft, { meta, error: failure }) => {
          settle(
            plain(draft),
            meta,
            meta.aborted ? { type: 'aborted' } : { type: 'failed', failure },
          );
        })
        .addMatcher(invalidates, (draft) => {
          draft.invalidations += 1;
        });
    },
  });
  return { ...slice, thunk, topics };
}

/** A page is cached as a list of ids, in the server's order. */
export const toPageOfIds = ({ items, total }: Paged<{ id: number }>): Paged<number> => ({
  items: items.map(({ id }) => id),
  total,
});

export const allData = <Data>({ entries }: RequestCache<Data>): Data[] =>
  Object.values(entries)
    .map(({ request }) => dataOf(request))
    .filter((data) => data !== undefined);
