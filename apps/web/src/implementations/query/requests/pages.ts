import type { QueryClient, QueryKey } from '@tanstack/react-query';
import { keepNewest, type Versioned } from '@/state/records';
import type { Paged } from '@/state/request';

export function cachedRows<Item>(client: QueryClient, queryKey: QueryKey): Item[] {
  return client.getQueriesData<Paged<Item>>({ queryKey }).flatMap(([, page]) => page?.items ?? []);
}

/**
 * Takes the place of structural sharing for a list's pages. That pairs rows by position within
 * one query, so a row that only moved would render again. This pairs them by id, on any page.
 */
export function shareRows<Item extends Versioned>(
  client: QueryClient,
  queryKey: QueryKey,
  { items, total }: Paged<Item>,
): Paged<Item> {
  return { items: keepNewest(cachedRows<Item>(client, queryKey), items), total };
}

/** Applies a confirmed change to every cached page of a list. Scenario: edit-everywhere */
export function updatePages<Item>(
  client: QueryClient,
  queryKey: QueryKey,
  change: (items: Item[]) => Item[],
): void {
  client.setQueriesData<Paged<Item>>(
    { queryKey },
    (page) => page && { ...page, items: change(page.items) },
  );
}
