// The bug: `invalidateQueries` restarts a refetch, but not a query's first fetch. That one's answer
// may predate the change, yet it passes as fresh and stays on screen. Here it is read again once it
// has landed. Cancelling it would reject whoever awaits it, such as a route loader.
//
//   socket.on('todos-changed', () => void invalidate(queryClient, { queryKey: ['todos'] }));
import type { QueryClient, QueryFilters } from '@tanstack/react-query';

/** If changes can come faster than answers, batch them first, as follow-changes.ts does. */
export async function invalidate(client: QueryClient, filters?: QueryFilters): Promise<void> {
  const fetching = client.getQueryCache().findAll({ ...filters, fetchStatus: 'fetching' });
  const before = new Map(fetching.map((query) => [query, query.promise]));
  const invalidated = client.invalidateQueries(filters);

  // Scenario: write-during-first-load
  const notRestarted = fetching.filter((query) => query.promise === before.get(query));
  await Promise.all([
    invalidated,
    ...notRestarted.map(async ({ promise, queryKey }) => {
      await Promise.allSettled([promise]);
      await client.invalidateQueries({ queryKey, exact: true });
    }),
  ]);
}
