// The state of one paged list, and how to read it. It is plain data, so a store can hold it.
import { FIRST_PAGE, type Pagination } from './pagination';

/** Numbered pages take each other's place. Pages by cursor are added to the end, by "Load more". */
export type Mode = 'numbered' | 'cursor';

/** What one request brought. With a cursor that can be several pages. */
export interface Answer<Item> {
  /** In the server's order. */
  items: Item[];
  /** The number of its last page. */
  page: number;
  total: number | undefined;
  hasNextPage: boolean;
  nextCursor: string | undefined;
  requestedAt: number;
}

/** One numbered page of ids, or all the pages so far of one query by cursor. */
export interface CacheEntry<Id> extends Answer<Id> {
  key: string;
  isStale: boolean;
}

export interface ListError {
  message?: string;
}

/** `idle` means that a request is due, and has not been sent yet. */
export type ListRequest =
  | { status: 'idle' }
  | { status: 'pending'; requestId: string }
  | { status: 'succeeded' }
  | { status: 'failed'; error: ListError };

export interface List<Id> {
  mode: Mode;
  /** The filters, the sort and the page. With a cursor, the page is how many pages are wanted. */
  query: Pagination;
  /** The query as the caller last gave it. The list may have turned its page since. */
  given: Partial<Pagination>;
  request: ListRequest;
  /** The one shown last comes first. */
  cache: CacheEntry<Id>[];
  /** Whether that first entry is on show. It may be an earlier query's, while this one loads. */
  hasRows: boolean;
  /** The key of a page that seemed to have a next one, which turned out to be empty. */
  endKey?: string | undefined;
  /** How many components show the list. */
  readers: number;
}

export const createList = <Id>(mode: Mode = 'numbered'): List<Id> => ({
  mode,
  query: FIRST_PAGE,
  given: {},
  request: { status: 'idle' },
  cache: [],
  hasRows: false,
  readers: 0,
});

/** The same for equal queries, whatever the order of their fields. */
export const keyOf = (query: object): string =>
  JSON.stringify(
    Object.entries(query)
      .filter(([, value]) => value !== undefined)
      .sort(([a], [b]) => (a < b ? -1 : 1)),
  );

export const cacheKeyOf = (list: List<unknown>, query = list.query): string =>
  keyOf(list.mode === 'cursor' ? { ...query, page: undefined } : query);

export function entryFor<Id>(list: List<Id>, query = list.query): CacheEntry<Id> | undefined {
  const key = cacheKeyOf(list, query);
  return list.cache.find((entry) => entry.key === key);
}

/** The pages that the next answer is added to. Stale ones are fetched again from the first. */
export function pagesToExtend<Id>(list: List<Id>): CacheEntry<Id> | undefined {
  const entry = entryFor(list);
  return list.mode === 'cursor' && !entry?.isStale ? entry : undefined;
}

export const cachedIdsOf = <Id>({ cache }: List<Id>): Id[] => cache.flatMap(({ items }) => items);

/** One named state and not a set of flags, so a spinner beside an error cannot happen. */
export type ListStatus =
  'loading' | 'loaded' | 'refreshing' | 'failed' | 'loadingMore' | 'failedToLoadMore';

/** What a screen shows of a list. With a cursor, its page is how many pages are on show. */
export interface ListView<Id> extends Pagination {
  status: ListStatus;
  ids: Id[];
  total: number | undefined;
  hasNextPage: boolean;
  /** True while the rows are an earlier query's. */
  isPlaceholder: boolean;
  error: ListError | undefined;
}

function statusOf(list: List<unknown>): ListStatus {
  const entry = entryFor(list);
  const wantsMore = entry !== undefined && entry.page < list.query.page;
  if (list.request.status === 'succeeded') return 'loaded';
  if (list.request.status === 'failed') return wantsMore ? 'failedToLoadMore' : 'failed';
  if (wantsMore) return 'loadingMore';
  return entry || list.hasRows ? 'refreshing' : 'loading';
}

export function viewOf<Id>(list: List<Id>): ListView<Id> {
  const entry = entryFor(list);
  const shown = entry ?? (list.hasRows ? list.cache[0] : undefined);
  return {
    status: statusOf(list),
    ids: shown?.items ?? [],
    page: list.mode === 'cursor' ? (shown?.page ?? 1) : list.query.page,
    pageSize: list.query.pageSize,
    total: shown?.total,
    hasNextPage: shown !== undefined && shown.hasNextPage && shown.key !== list.endKey,
    isPlaceholder: shown !== entry,
    error: list.request.status === 'failed' ? list.request.error : undefined,
  };
}
