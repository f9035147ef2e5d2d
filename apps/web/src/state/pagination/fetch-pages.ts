import { pagesToExtend, type Answer, type List } from './list';
import type { Pagination } from './pagination';

/** One page, as the caller's function gives it. Only the items are required. */
export interface Page<Item> {
  items: Item[];
  /** Text will do, as from a header. */
  total?: number | string | null | undefined;
  /** For a list by cursor. Without one, the list has ended. */
  nextCursor?: string | null | undefined;
  /** For numbered pages. By default the total tells, or else whether this page is full. */
  hasNextPage?: boolean | undefined;
}

export interface PageRequest {
  /** Undefined for the first page, and for numbered pages. */
  cursor: string | undefined;
  signal: AbortSignal;
}

/**
 * Fetches what a list lacks. Stale pages by cursor are read one after another, each from the new
 * cursor, and come as one answer: new pages above old ones could skip a row.
 */
export async function fetchPages<Query, Item>(
  list: List<unknown>,
  signal: AbortSignal,
  fetchPage: (query: Query & Pagination, request: PageRequest) => Promise<Page<Item>>,
): Promise<Answer<Item>> {
  const isNumbered = list.mode === 'numbered';
  const requestedAt = Date.now();
  const earlier = pagesToExtend(list);
  const items: Item[] = [];
  let cursor = earlier?.nextCursor;

  for (let page = isNumbered ? list.query.page : (earlier?.page ?? 0) + 1; ; page += 1) {
    // The list holds the query that the caller gave it, whose type it does not keep.
    const query = { ...list.query, page } as Query & Pagination;
    const result = await fetchPage(query, { cursor, signal });
    items.push(...result.items);
    cursor = result.nextCursor || undefined;

    if (page >= list.query.page || !cursor || signal.aborted) {
      const count = Number.parseInt(`${result.total}`);
      const total = count >= 0 ? count : undefined;
      // Unless the caller has named a size, the server may be using one of its own.
      const fullPage = list.given.pageSize === undefined ? 1 : query.pageSize;
      const seemsToGoOn =
        total === undefined ? items.length >= fullPage : page * query.pageSize < total;
      const hasNextPage = isNumbered ? (result.hasNextPage ?? seemsToGoOn) : cursor !== undefined;
      return { items, page, total, hasNextPage, nextCursor: cursor, requestedAt };
    }
  }
}
