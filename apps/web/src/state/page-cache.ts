import { keepNewest, withSaved, type Versioned } from './records';
import type { Paged } from './request';
import {
  allData,
  createRequestCacheReducer,
  updateAll,
  type RequestCache,
  type RequestCacheAction,
} from './request-cache';

/** The pages of one list, by query. */
export type PageCache<Item> = RequestCache<Paged<Item>>;

export type PageCacheAction<Item> =
  | RequestCacheAction<Paged<Item>>
  | { type: 'recordSaved'; record: Item }
  | { type: 'recordDeleted'; id: number };

export function createPageCacheReducer<Item extends Versioned>({ limit }: { limit: number }) {
  const requests = createRequestCacheReducer<Paged<Item>>({
    limit,
    merge: (held, { items, total }) => ({
      items: keepNewest(
        held.flatMap((page) => page.items),
        items,
      ),
      total,
    }),
  });

  return (cache: PageCache<Item>, action: PageCacheAction<Item>): PageCache<Item> => {
    const changeItems = (change: (items: Item[]) => Item[]) =>
      updateAll(cache, (page) => ({ ...page, items: change(page.items) }));

    // Every page that holds the record follows at once. Scenario: edit-everywhere
    if (action.type === 'recordSaved') {
      return changeItems((items) => withSaved(items, action.record));
    }
    if (action.type === 'recordDeleted') {
      return changeItems((items) => items.filter(({ id }) => id !== action.id));
    }
    return requests(cache, action);
  };
}

/** The highest version of a record on any page, or 0. */
export function latestVersion(cache: PageCache<Versioned>, id: number): number {
  const copies = allData(cache).flatMap(({ items }) => items.filter((item) => item.id === id));
  return Math.max(0, ...copies.map(({ version = 0 }) => version));
}
