// The bug: after a save, every page that lists the record shows the old one until its refetch
// lands. Here the saved record replaces its copy in each cached page at once.
//
//   onSuccess: (saved) => {
//     updateEveryCopy(queryClient, ['users', 'page'], saved);
//     // Only the server knows whether the record has moved to another page.
//     void queryClient.invalidateQueries({ queryKey: ['users'] });
//   },
import type { InfiniteData, QueryClient, QueryKey } from '@tanstack/react-query';

type Row = { id: string | number };

/** Change this, and the uses of `items`, to suit your pages. */
type Page = { items: Row[] };

/** Every query under `queryKey` must hold a page, or be an infinite query of them. */
export function updateEveryCopy(client: QueryClient, queryKey: QueryKey, saved: Row): void {
  // Scenario: edit-everywhere
  editEveryPage(client, queryKey, (rows) => rows.map((row) => (row.id === saved.id ? saved : row)));
}

export function removeEveryCopy(client: QueryClient, queryKey: QueryKey, id: Row['id']): void {
  editEveryPage(client, queryKey, (rows) => rows.filter((row) => row.id !== id));
}

function editEveryPage(
  client: QueryClient,
  queryKey: QueryKey,
  edit: (rows: Row[]) => Row[],
): void {
  const editPage = (page: Page) => ({ ...page, items: edit(page.items) });
  for (const [key, data] of client.getQueriesData<Page | InfiniteData<Page>>({ queryKey })) {
    if (!data) continue;
    const edited = 'pages' in data ? { ...data, pages: data.pages.map(editPage) } : editPage(data);

    // Setting data marks a page as fresh, but its other rows are as old as they were.
    const before = client.getQueryState(key);
    client.setQueryData(key, edited, { updatedAt: before?.dataUpdatedAt });
    if (before?.isInvalidated) {
      void client.invalidateQueries({ queryKey: key, exact: true, refetchType: 'none' });
    }
  }
}
