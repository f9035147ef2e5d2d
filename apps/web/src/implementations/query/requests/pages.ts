import type { QueryClient, QueryKey } from '@tanstack/react-query';
import { keepNewest, withSaved, type VersionedRecord } from '@/sync/versions';
import type { Paged } from '@/state/request';

function cachedRows<Item>(client: QueryClient, queryKey: QueryKey): Item[] {
  return client.getQueriesData<Paged<Item>>({ queryKey }).flatMap(([, page]) => page?.items ?? []);
}

/**
 * Takes the place of structural sharing for a list's pages. That pairs rows by position within
 * one query, so a row that only moved would render again. This pairs them by id, on any page.
 */
export function shareRows<Item extends VersionedRecord>(
  client: QueryClient,
  queryKey: QueryKey,
  { items, total }: Paged<Item>,
): Paged<Item> {
  return { items: keepNewest(cachedRows<Item>(client, queryKey), items), total };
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
  client.setQueriesData<Paged<VersionedRecord>>(
    { queryKey },
    (page) => page && { ...page, items: change(page.items) },
  );
}
