// What both bindings do for a component that shows a list.
import { useEffect, useEffectEvent, useLayoutEffect, type Dispatch } from 'react';
import { cacheKeyOf, keyOf, viewOf, type List, type ListView } from './list';
import { listReducer, type BindingAction, type GivenQuery } from './list-reducer';

export interface ViewOptions<Query> {
  /** All that `fetchPage` depends on, as JSON values. When it changes, the list starts again. */
  query: GivenQuery<Query>;
  /** For how many milliseconds a page seen before is shown without asking again. By default, none. */
  staleAfter?: number;
  /** If the query names the page, as from a URL, this hears when the list goes to another. */
  onPageChange?: (page: number) => void;
}

export function useListView<Id, Query>(
  stored: List<Id>,
  dispatch: Dispatch<BindingAction<Id, Query>>,
  { query, staleAfter = 0, onPageChange }: ViewOptions<Query>,
): ListView<Id> {
  // The Effect below comes after this render, which must not pass the old rows off as the new.
  const list = listReducer(stored, { type: 'queryGiven', query });
  const view = viewOf(list);

  const [queryKey, cacheKey] = [keyOf(query), cacheKeyOf(list)];
  const giveQuery = useEffectEvent(() => dispatch({ type: 'queryGiven', query }));
  useLayoutEffect(() => giveQuery(), [dispatch, queryKey]);

  // Age counts only on coming to a page, so nothing is refetched under the reader's eyes.
  useLayoutEffect(() => {
    dispatch({ type: 'expired', before: Date.now() - staleAfter });
  }, [dispatch, cacheKey, staleAfter]);

  useLayoutEffect(() => {
    dispatch({ type: 'opened' });
    return () => dispatch({ type: 'closed' });
  }, [dispatch]);

  const hasTurned =
    list.mode === 'numbered' && query.page !== undefined && view.page !== query.page;
  const reportPage = useEffectEvent((page: number) => onPageChange?.(page));
  useEffect(() => {
    if (hasTurned) reportPage(view.page);
  }, [hasTurned, view.page]);

  return view;
}
