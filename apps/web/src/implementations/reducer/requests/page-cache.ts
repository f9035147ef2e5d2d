import { keepNewest, withSaved, type VersionedRecord } from '@/sync/versions';
import type { Paged } from '@/state/request';
import {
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

export function createPageCacheReducer<Item extends VersionedRecord>({ limit }: { limit: number }) {
  const requests = createRequestCacheReducer<Paged<Item>>({
    limit,
    merge: (cached, { items, total }) => ({
      items: keepNewest(
        cached.flatMap((page) => page.items),
        items,
      ),
      total,
    }),
  });

  return (cache: PageCache<Item>, action: PageCacheAction<Item>): PageCache<Item> => {
    const changeItems = (change: (items: Item[]) => Item[]) =>
      updateAll(cache, (page) => ({ ...page, items: change(page.items) }));

    // Every page that holds the record follows at once.
    if (action.type === 'recordSaved') {
      // Scenario: edit-everywhere
      return changeItems((items) => withSaved(items, action.record));
    }
    if (action.type === 'recordDeleted') {
      return changeItems((items) => items.filter(({ id }) => id !== action.id));
    }
    return requests(cache, action);
  };
}
