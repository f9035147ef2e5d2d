import { dataOf, type Paged } from '@/state/request';
import { createReadSlice, type ReadOptions, type Reads } from './create-read-slice';

/** The one factory behind every paged list. A page is a list of ids, in the server's order. */
// Scenario: browse
export function createPagedList<Name extends string, Query, Page extends Paged<{ id: number }>>(
  options: Omit<ReadOptions<Name, Query, Page, Paged<number>>, 'keep'>,
) {
  return createReadSlice({
    ...options,
    keep: ({ items, total }: Page): Paged<number> => ({ items: items.map(({ id }) => id), total }),
  });
}

/** The ids in an entity table that no page lists and nothing else needs. */
export function unusedIds(
  held: number[],
  pages: Reads<Paged<number>>,
  needed: number[] = [],
): number[] {
  const listed = Object.values(pages.byKey).flatMap(({ request }) => dataOf(request)?.items ?? []);
  const used = new Set([...listed, ...needed]);
  return held.filter((id) => !used.has(id));
}
