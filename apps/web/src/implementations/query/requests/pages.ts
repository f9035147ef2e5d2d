import type { InfiniteData, QueryClient, QueryKey } from '@tanstack/react-query';
import { keepNewest, withSaved, type VersionedRecord } from '@/sync/versions';
import type { Paged } from '@/state/request';

/** A query holds one page, and an infinite query several. */
type Cached<Item> = Paged<Item> | InfiniteData<Paged<Item>>;

function cachedRows<Item>(client: QueryClient, queryKey: QueryKey): Item[] {
  return client
    .getQueriesData<Cached<Item>>({ queryKey })
    .flatMap(([, data]) => (data && 'pages' in data ? data.pages : (data ?? [])))
    .flatMap((page) => page.items);
}

/**
 * Takes the place of structural sharing for a list's pages. That pairs rows by position within
 * one query, so a row that only moved would render again. This pairs them by id, on any page.
 */
export function shareRows<Page extends Paged<VersionedRecord>>(
  client: QueryClient,
  queryKey: QueryKey,
  page: Page,
): Page {
  return { ...page, items: keepNewest(cachedRows(client, queryKey), page.items) };
}

/** Every cached page that holds the record follows at once. */
export function replaceRow(client: QueryClient, queryKey: QueryKey, saved: VersionedRecord): void {
  // Scenario: edit-everywhere
  updatePages(client, queryKey, (items) => withSaved(items, saved));
}

export function removeRow(client: QueryClient, queryKey: QueryKey, id: number): void {
  updatePages(client, queryKey, (items) => items.filter((item) => item.id !== id));
}

function updatePages(
  client: QueryClient,
  queryKey: QueryKey,
  change: (items: VersionedRecord[]) => VersionedRecord[],
): void {
  const update = (page: Paged<VersionedRecord>) => ({ ...page, items: change(page.items) });
  client.setQueriesData<Cached<VersionedRecord>>(
    { queryKey },
    (data) => data && ('pages' in data ? { ...data, pages: data.pages.map(update) } : update(data)),
  );
}
