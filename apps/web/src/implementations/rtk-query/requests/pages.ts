import { keepNewest, type VersionedRecord } from '@/sync/versions';
import type { Paged } from '@/state/request';
import type { ApiState } from './api';
import type { CacheUpdate } from './on-write';

/** How to reach one list's cache entries, for the code that serves every list. */
export interface CachedRows<Query, Item> {
  /** Oldest first. */
  args: (state: ApiState) => Query[];
  data: (state: ApiState, query: Query) => { items: Item[] } | undefined;
  removeIfUnused: (query: Query) => CacheUpdate;
}

/** The same for a numbered list, whose entries are one page each. */
export interface CachedPages<Query, Item> extends CachedRows<Query, Item> {
  data: (state: ApiState, query: Query) => Paged<Item> | undefined;
  replace: (query: Query, page: Paged<Item>) => CacheUpdate;
}

/**
 * Takes the place of structural sharing, which pairs rows by position within one page. This pairs
 * them by id on any page, and keeps the newer, so a late answer cannot undo a write.
 */
export function shareRows<Query, Item extends VersionedRecord>(
  pages: CachedRows<Query, Item>,
  rootState: unknown,
  page: Paged<Item>,
): Paged<Item> {
  // A base query is not told the type of its store's state.
  const state = rootState as ApiState;
  const cached = pages.args(state).flatMap((query) => pages.data(state, query)?.items ?? []);
  return { ...page, items: keepNewest(cached, page.items) };
}

export const updateRows =
  <Query, Item>(pages: CachedPages<Query, Item>, change: (items: Item[]) => Item[]): CacheUpdate =>
  (dispatch, getState) => {
    // Every cached page follows at once.
    for (const query of pages.args(getState())) {
      const page = pages.data(getState(), query);
      // Scenario: edit-everywhere
      if (page) dispatch(pages.replace(query, { ...page, items: change(page.items) }));
    }
  };
