// The binding for Redux Toolkit. The list holds ids, and your own slice holds the records.
import {
  createAction,
  createAsyncThunk,
  miniSerializeError,
  type AsyncThunk,
  type Reducer,
  type SerializedError,
  type UnknownAction,
} from '@reduxjs/toolkit';
import { fetchPages, type Page, type PageRequest } from './fetch-pages';
import { cachedIdsOf, createList, type Answer, type List, type Mode } from './list';
import { isLatest, listReducer, type BindingAction, type ListAction } from './list-reducer';
import type { Pagination } from './pagination';

/** Tells apart lists of one kind, such as the comments of each post. A lone list needs none. */
export type ListKey = string | number | undefined;

/** The one changed last comes first. */
export type Lists<Id> = { key: ListKey; list: List<Id> }[];

export interface ListSliceOptions<Name, Query, Item, Id, Extra> {
  /** Also the reducer's place in the root state. */
  name: Name;
  mode?: Mode;
  /** It must reject if the request fails. `extra` is the thunk middleware's extra argument. */
  fetchPage: (
    query: Query & Pagination,
    request: PageRequest & { extra: Extra },
  ) => Promise<Page<Item>>;
  idOf: (item: Item) => Id;
  serializeError?: (error: unknown) => SerializedError;
}

type Matcher = (action: UnknownAction, key: ListKey) => boolean;

export interface ListSlice<Name extends string, Query, Item, Id> {
  reducerPath: Name;
  reducer: Reducer<Lists<Id>>;
  /** Fetches what the list lacks. It does nothing if that is nothing, or is on its way. */
  fetch: AsyncThunk<Answer<Item>, ListKey, { state: Record<Name, Lists<Id>> }>;
  /** Makes a list's action into one for the store. */
  changed: (action: ListAction | BindingAction<Id, Query>, key?: ListKey) => UnknownAction;
  selectList: (state: Record<Name, Lists<Id>>, key?: ListKey) => List<Id>;
  /** Every id that some page lists. The other records can go from your slice. */
  selectCachedIds: (state: Record<Name, Lists<Id>>) => Id[];
  /**
   * The same list, made stale by the matching actions. As an option, a matcher of thunks that know
   * `RootState` would make that type circular.
   */
  invalidatedBy: (matcher: Matcher) => ListSlice<Name, Query, Item, Id>;
}

const MAX_CLOSED_LISTS = 20;

export function createListSlice<Name extends string, Query, Item, Id, Extra = unknown>({
  name,
  mode,
  fetchPage,
  idOf,
  serializeError = miniSerializeError,
}: ListSliceOptions<Name, Query, Item, Id, Extra>): ListSlice<Name, Query, Item, Id> {
  type RootState = Record<Name, Lists<Id>>;
  type Action = ListAction | BindingAction<Id>;

  const emptyList = createList<Id>(mode);
  const find = (lists: Lists<Id>, key: ListKey) =>
    lists.find((each) => each.key === key)?.list ?? emptyList;
  function selectList(state: RootState, key?: ListKey): List<Id> {
    if (!state[name]) throw new Error(`Add the list "${name}" to the store's reducer.`);
    return find(state[name], key);
  }

  const changed = createAction(`${name}/changed`, (action: Action, key?: ListKey) => ({
    payload: action,
    meta: { key },
  }));

  const fetch = createAsyncThunk<Answer<Item>, ListKey, { state: RootState }>(
    `${name}/fetch`,
    async (key, { getState, extra, signal, requestId, abort }) => {
      const answer = await fetchPages<Query, Item>(
        selectList(getState(), key),
        signal,
        // The caller's own annotation says what its store passes.
        (query, request) => fetchPage(query, { ...request, extra: extra as Extra }),
      );
      // The records of an answer that is too late must not reach their slice either.
      if (!isLatest(selectList(getState(), key), requestId)) abort();
      return answer;
    },
    {
      condition: (key, { getState }) => selectList(getState(), key).request.status === 'idle',
      serializeError,
    },
  );

  function update(lists: Lists<Id>, key: ListKey, action: Action): Lists<Id> {
    const list = listReducer(find(lists, key), action);
    if (list === find(lists, key)) return lists;
    const updated = [{ key, list }, ...lists.filter((each) => each.key !== key)];
    if (action.type !== 'closed') return updated;
    const dropped = updated.filter((each) => each.list.readers === 0).slice(MAX_CLOSED_LISTS);
    return updated.filter((each) => !dropped.includes(each));
  }

  function reduce(lists: Lists<Id>, action: UnknownAction, matchers: Matcher[]): Lists<Id> {
    if (changed.match(action)) return update(lists, action.meta.key, action.payload);
    if (fetch.pending.match(action)) {
      const { arg, requestId } = action.meta;
      return update(lists, arg, { type: 'requestStarted', requestId });
    }
    if (fetch.fulfilled.match(action)) {
      const { arg, requestId } = action.meta;
      const answer = { ...action.payload, items: action.payload.items.map(idOf) };
      return update(lists, arg, { type: 'requestSucceeded', requestId, answer });
    }
    if (fetch.rejected.match(action)) {
      const { arg, requestId } = action.meta;
      return update(lists, arg, { type: 'requestFailed', requestId, error: action.error });
    }
    return lists
      .filter(({ key }) => matchers.some((matches) => matches(action, key)))
      .reduceRight((all, { key }) => update(all, key, { type: 'invalidated' }), lists);
  }

  const sliceWith = (matchers: Matcher[]): ListSlice<Name, Query, Item, Id> => ({
    reducerPath: name,
    reducer: (lists = [], action) => reduce(lists, action, matchers),
    fetch,
    changed,
    selectList,
    selectCachedIds: (state) => state[name].flatMap(({ list }) => cachedIdsOf(list)),
    invalidatedBy: (matcher) => sliceWith([...matchers, matcher]),
  });
  return sliceWith([]);
}
