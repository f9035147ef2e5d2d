import {
  useCallback,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  type Dispatch,
} from 'react';
import { NavigationType, useLocation, useNavigate, useNavigationType } from 'react-router';
import type { ListQuery, QueryAction } from '../list-query';
import { fromSearch, toSearch, type UrlList } from '../list-url';

/** These mark a history entry as made by the search box, or by the list's other controls. */
const TYPED = 'typed';
const CHOSEN = 'chosen';

const continues = (before = '', after = ''): boolean =>
  before !== '' && after !== '' && (after.startsWith(before) || before.startsWith(after));

/** Like `useReducer`, but the state is the URL: an action computes the next address. */
export function useListUrl<Query extends ListQuery & { q?: string }>({
  schema,
  reducer,
}: UrlList<Query>): [Query, Dispatch<QueryAction<Query>>] {
  const navigate = useNavigate();
  const location = useLocation();
  const { search } = location;
  // Nothing else holds the query, so nothing can disagree with it. Scenario: back-forward
  const query = useMemo(() => fromSearch(schema, search), [schema, search]);

  // Navigations do not queue as state updates do, so a second click before the next render would
  // start from the old query.
  const latest = useRef({ query, wasTyped: false });
  useLayoutEffect(() => {
    latest.current = { query, wasTyped: location.state === TYPED };
  }, [query, location]);

  const dispatch = useCallback(
    (action: QueryAction<Query>) => {
      const { query: current, wasTyped } = latest.current;
      const next = reducer(current, action);
      if (next === current) return;

      // Back should skip a page or a filter that did not exist, and the stages of one slowly typed search.
      const isTyped = next.q !== current.q;
      const replace =
        action.type === 'totalLearned' ||
        action.type === 'pageReached' ||
        action.type === 'filtersCorrected' ||
        (isTyped && wasTyped && continues(current.q, next.q));
      latest.current = { query: next, wasTyped: isTyped };
      void navigate(
        { search: toSearch(schema, next) },
        { replace, state: isTyped ? TYPED : CHOSEN },
      );
    },
    [navigate, schema, reducer],
  );

  return [query, dispatch];
}

/** False for a link, and true for an address that the list's own controls have made. */
export function useIsOwnAddress(): boolean {
  const location = useLocation();
  return location.state === TYPED || location.state === CHOSEN;
}

/** Hears of Back, Forward and links, but not of what the list's own controls do. */
export function useOnNavigation(listener: () => void): void {
  const location = useLocation();
  const isBackOrForward = useNavigationType() === NavigationType.Pop;
  const isOwn = useIsOwnAddress();
  const notify = useEffectEvent(listener);
  useLayoutEffect(() => {
    if (isBackOrForward || !isOwn) notify();
  }, [location, isBackOrForward, isOwn]);
}
