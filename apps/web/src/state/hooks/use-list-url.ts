import { Action } from 'history';
import { use, useCallback, useEffect, useEffectEvent, useMemo, type Dispatch } from 'react';
import type { ListAction, ListQuery } from '../list-query';
import { fromSearch, toSearch, type UrlList } from '../list-url';
import { HistoryContext, useHistory, useLocation } from './use-history';

/** These mark a history entry as made by the search box, or by the list's other controls. */
const TYPED = 'typed';
const CHOSEN = 'chosen';

const continues = (before = '', after = ''): boolean =>
  before !== '' && after !== '' && (after.startsWith(before) || before.startsWith(after));

/** Like `useReducer`, but the state is the URL: an action computes the next address. */
export function useListUrl<Column extends string, Filters extends { q?: string }>({
  schema,
  reducer,
}: UrlList<Column, Filters>): [ListQuery<Column, Filters>, Dispatch<ListAction<Column, Filters>>] {
  const history = useHistory();
  const search = useLocation('search');
  // Nothing else holds the query, so nothing can disagree with it. Scenario: back-forward
  const query = useMemo(() => fromSearch(schema, search), [schema, search]);

  const dispatch = useCallback(
    (action: ListAction<Column, Filters>) => {
      // Not the rendered query, which is behind if two clicks come at once.
      const { pathname, search: currentSearch, state } = history.location;
      const current = fromSearch(schema, currentSearch);
      const next = reducer(current, action);
      if (next === current) return;

      // Back should skip a page that did not exist, and the stages of one slowly typed search.
      const typed = next.q !== current.q;
      const replace =
        action.type === 'totalLearned' ||
        (typed && state === TYPED && continues(current.q, next.q));
      history[replace ? 'replace' : 'push'](
        { pathname, search: toSearch(schema, next) },
        typed ? TYPED : CHOSEN,
      );
    },
    [history, schema, reducer],
  );

  return [query, dispatch];
}

/** Hears of Back, Forward and links, but not of what the list's own controls do. */
export function useOnNavigation(listener: () => void): void {
  const history = use(HistoryContext);
  const notify = useEffectEvent(listener);
  useEffect(
    () =>
      history?.listen(({ action, location: { state } }) => {
        if (action === Action.Pop || (state !== TYPED && state !== CHOSEN)) notify();
      }),
    [history],
  );
}
