// Every change to a list. It sends nothing itself: it marks the request `idle`, and a binding sends it.
import {
  cacheKeyOf,
  entryFor,
  keyOf,
  pagesToExtend,
  viewOf,
  type Answer,
  type List,
  type ListError,
} from './list';
import {
  createPaginationReducer,
  pageCount,
  type Pagination,
  type PaginationAction,
} from './pagination';

/** What a screen dispatches. With a cursor, `nextPageRequested` is "Load more". */
export type ListAction = PaginationAction | { type: 'invalidated' };

export type GivenQuery<Query> = Omit<Query, keyof Pagination> & Partial<Pagination>;

/** What a binding dispatches, as components come and go and requests are answered. */
export type BindingAction<Id, Query = object> =
  | { type: 'queryGiven'; query: GivenQuery<Query> }
  | { type: 'opened' | 'closed' }
  | { type: 'expired'; before: number }
  | { type: 'requestStarted'; requestId: string }
  | { type: 'requestSucceeded'; requestId: string; answer: Answer<Id> }
  | { type: 'requestFailed'; requestId: string; error: ListError };

const CACHE_SIZE = 20;

const paginate = createPaginationReducer({ maxPageSize: Number.MAX_SAFE_INTEGER });

export const isLatest = ({ request }: List<unknown>, requestId: string): boolean =>
  request.status === 'pending' && request.requestId === requestId;

export function listReducer<Id>(list: List<Id>, action: ListAction | BindingAction<Id>): List<Id> {
  const entry = entryFor(list);

  switch (action.type) {
    case 'queryGiven':
      return takeQuery(list, action.query);
    case 'nextPageRequested':
      if (entry && !viewOf(list).hasNextPage) return list;
      if (list.mode === 'cursor') return loadMore(list);
      return turnTo(list, paginate(list.query, { total: knownTotal(list), ...action }));
    case 'pageRequested':
      return turnTo(list, paginate(list.query, { total: knownTotal(list), ...action }));
    case 'previousPageRequested':
    case 'pageSizeChosen':
    case 'totalLearned':
      return turnTo(list, paginate(list.query, action));

    case 'invalidated':
      // Even a first request is sent again, since it may have been answered before the change.
      // Scenario: write-during-first-load
      return show({ ...markStale(list), endKey: undefined });
    case 'expired': {
      const isOld = entry && entry.requestedAt <= action.before;
      return isOld && list.request.status === 'succeeded' ? show(markStale(list, [entry])) : list;
    }

    case 'opened':
      return { ...list, readers: list.readers + 1, hasRows: list.hasRows || entry !== undefined };
    case 'closed':
      if (list.readers > 1) return { ...list, readers: list.readers - 1 };
      return { ...show(list), readers: 0, hasRows: false, endKey: undefined };

    case 'requestStarted':
      return { ...list, request: { status: 'pending', requestId: action.requestId } };
    case 'requestSucceeded':
      return isLatest(list, action.requestId) ? receive(list, action.answer) : list;
    case 'requestFailed':
      if (!isLatest(list, action.requestId)) return list;
      // This query's own rows stay. Another's would pass for its result. Scenario: refresh-fails
      return { ...list, request: { status: 'failed', error: action.error }, hasRows: !!entry };
  }
}

/** Shows what is cached for a query, and asks for what is not. A request under way stops counting. */
function show<Id>(list: List<Id>, query = list.query): List<Id> {
  const entry = entryFor(list, query);
  if (!entry) return { ...list, query, request: { status: 'idle' } };

  const status = entry.isStale || entry.page < query.page ? 'idle' : 'succeeded';
  const others = list.cache.filter(({ key }) => key !== entry.key);
  // Scenario: revisit
  const cache = [entry, ...others].slice(0, CACHE_SIZE);
  return { ...list, query, request: { status }, cache, hasRows: true };
}

const pageBefore = <Id>(list: List<Id>) =>
  entryFor(list, { ...list.query, page: list.query.page - 1 });

const knownTotal = (list: List<unknown>) => (entryFor(list) ?? pageBefore(list))?.total;

function turnTo<Id>(list: List<Id>, query: Pagination): List<Id> {
  if (cacheKeyOf(list, query) === cacheKeyOf(list)) return list;
  if (list.mode === 'numbered') return show(list, query);
  return show(list, { ...query, page: entryFor(list, query)?.page ?? 1 });
}

/** A new query starts at page 1 unless it names a page, and keeps the size unless it names a new one. */
function takeQuery<Id>(list: List<Id>, given: Partial<Pagination>): List<Id> {
  if (keyOf(given) === keyOf(list.given)) return list;
  const newSize = given.pageSize === list.given.pageSize ? undefined : given.pageSize;
  const actions: PaginationAction[] = [
    { type: 'pageSizeChosen', pageSize: newSize ?? list.query.pageSize },
    { type: 'pageRequested', page: given.page ?? 1 },
  ];
  const query = actions.reduce(paginate, { ...given, page: 1, pageSize: list.query.pageSize });
  return { ...turnTo(list, query), given };
}

/** It asks for one page more than are on show, so a second press changes nothing. */
function loadMore<Id>(list: List<Id>): List<Id> {
  const entry = entryFor(list);
  if (!entry) return list.request.status === 'failed' ? show(list) : list;
  const query = { ...list.query, page: entry.page + 1 };
  // A refetch under way finishes first.
  return list.request.status === 'pending' ? { ...list, query } : show(list, query);
}

function markStale<Id>(list: List<Id>, entries = list.cache): List<Id> {
  const cache = list.cache.map((entry) =>
    entries.includes(entry) ? { ...entry, isStale: true } : entry,
  );
  return { ...list, cache };
}

function receive<Id>(list: List<Id>, answer: Answer<Id>): List<Id> {
  const lastPage = list.mode === 'numbered' ? lastPageOf(list, answer) : answer.page;
  // The page has gone, so the list has shrunk and the other pages are out of date too.
  if (lastPage < answer.page) {
    const query = { ...list.query, page: lastPage };
    const isKnownEnd = answer.total === undefined && lastPage === answer.page - 1;
    return show(
      { ...markStale(list), endKey: isKnownEnd ? cacheKeyOf(list, query) : undefined },
      query,
    );
  }

  const earlier = pagesToExtend(list);
  // A row that has moved down the list comes again, and keeps its new place.
  const ids = [...new Set([...(earlier?.items ?? []), ...answer.items].reverse())].reverse();
  const { requestedAt } = earlier ?? answer;
  const entry = { ...answer, items: ids, requestedAt, key: cacheKeyOf(list), isStale: false };
  const page = answer.hasNextPage ? list.query.page : answer.page;
  return show({ ...list, cache: [entry, ...list.cache] }, { ...list.query, page });
}

/** The answer's own page, unless that is past the end. */
function lastPageOf<Id>(list: List<Id>, { items, page, total, hasNextPage }: Answer<Id>): number {
  if (items.length > 0 || hasNextPage || page === 1) return page;
  if (total !== undefined) return Math.min(page - 1, pageCount(total, list.query.pageSize));
  // With no total, stepping back from a link to page 9,999 would be a flood of requests.
  const isNear = entryFor(list) ?? pageBefore(list);
  return isNear ? page - 1 : 1;
}
