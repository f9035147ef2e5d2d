// The binding for `useReducer`.
import { useEffect, useEffectEvent, useMemo, useReducer, type Dispatch } from 'react';
import { fetchPages, type Page, type PageRequest } from './fetch-pages';
import { createList, type ListView, type Mode } from './list';
import type { ListAction } from './list-reducer';
import type { Pagination } from './pagination';
import {
  recordsReducer,
  type ItemAction,
  type Records,
  type RecordsAction,
} from './records-reducer';
import { useListView, type ViewOptions } from './use-list-view';

export interface ListOptions<Query, Item, Id> {
  mode?: Mode;
  /** It must reject if the request fails. */
  fetchPage: (query: Query & Pagination, request: PageRequest) => Promise<Page<Item>>;
  idOf: (item: Item) => Id;
}

export interface ListStore<Item, Id> {
  state: Records<Item, Id>;
  dispatch: Dispatch<RecordsAction<Item, Id>>;
}

export interface ShownList<Item, Id> extends ListView<Id> {
  items: Item[];
  dispatch: Dispatch<ListAction | ItemAction<Item, Id>>;
}

/** A paged list that lives as long as its component. */
export function useList<Query extends object, Item, Id>(
  options: ListOptions<NoInfer<Query>, Item, Id> & ViewOptions<object> & { query: Query },
): ShownList<Item, Id> {
  return useShownList(useListStore<Query, Item, Id>(options), options);
}

/** The first half of `useList`. Call it in a provider, and the list outlives its screen. */
export function useListStore<Query, Item, Id>(
  options: ListOptions<Query, Item, Id>,
): ListStore<Item, Id> {
  const [state, dispatch] = useReducer(
    (records: Records<Item, Id>, action: RecordsAction<Item, Id>) =>
      recordsReducer(records, action, options.idOf),
    { list: createList<Id>(options.mode), items: [], lastRequestId: 0 },
  );

  const { request } = state.list;
  const requestId = request.status === 'pending' ? request.requestId : undefined;
  const send = useEffectEvent((signal: AbortSignal) =>
    fetchPages(state.list, signal, options.fetchPage),
  );
  useEffect(() => {
    if (requestId === undefined) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    const settle = (action: RecordsAction<Item, Id>) => signal.aborted || dispatch(action);
    send(signal).then(
      (answer) => settle({ type: 'answered', requestId, answer }),
      (cause: unknown) => {
        const error = cause instanceof Error ? cause : new Error(String(cause), { cause });
        settle({ type: 'requestFailed', requestId, error });
      },
    );
    return () => controller.abort();
  }, [requestId]);

  return useMemo(() => ({ state, dispatch }), [state]);
}

/** The second half. Any number of components can show one store, and they share its requests. */
export function useShownList<Item, Id>(
  { state, dispatch }: ListStore<Item, Id>,
  options: ViewOptions<object>,
): ShownList<Item, Id> {
  const view = useListView<Id, object>(state.list, dispatch, options);
  const byId = new Map(state.items);
  const ids = view.ids.filter((id) => byId.has(id));
  const items = ids.map((id) => byId.get(id)).filter((item) => item !== undefined);
  return { ...view, ids, items, dispatch };
}
