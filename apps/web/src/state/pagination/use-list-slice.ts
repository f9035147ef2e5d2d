// Shows a list of `createListSlice` in a component, and fetches for it meanwhile.
import type { ThunkDispatch, UnknownAction } from '@reduxjs/toolkit';
import { useCallback, useEffect, type Dispatch } from 'react';
import { useDispatch, useSelector, useStore } from 'react-redux';
import type { ListKey, Lists, ListSlice } from './create-list-slice';
import type { ListView } from './list';
import { isLatest, type BindingAction, type ListAction } from './list-reducer';
import { useListView, type ViewOptions } from './use-list-view';

export function useListSlice<Name extends string, Query, Item, Id>(
  slice: ListSlice<Name, Query, Item, Id>,
  { key, ...options }: NoInfer<ViewOptions<Query>> & { key?: ListKey },
): ListView<Id> & { dispatch: Dispatch<ListAction> } {
  type RootState = Record<Name, Lists<Id>>;
  const store = useStore<RootState>();
  const dispatch = useDispatch<ThunkDispatch<RootState, unknown, UnknownAction>>();
  const list = useSelector((state: RootState) => slice.selectList(state, key));
  const change = useCallback(
    (action: ListAction | BindingAction<Id, Query>) => void dispatch(slice.changed(action, key)),
    [dispatch, slice, key],
  );
  const view = useListView<Id, Query>(list, change, options);

  useEffect(() => {
    const current = () => slice.selectList(store.getState(), key);
    if (current().request.status !== 'idle') return;
    const request = dispatch(slice.fetch(key));
    // No clean-up aborts it, since other components may show the list. It ends when it stops counting.
    const unsubscribe = store.subscribe(() => {
      if (isLatest(current(), request.requestId)) return;
      unsubscribe();
      request.abort();
    });
  }, [store, dispatch, slice, key, list]);

  return { ...view, dispatch: change };
}
