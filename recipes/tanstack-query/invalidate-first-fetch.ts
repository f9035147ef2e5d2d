// The bug: `invalidateQueries` restarts a refetch, but not a query's first fetch. That one's answer
// may predate the change, yet it passes as fresh and stays on screen. Cancelling first restarts both.
//
//   socket.on('todos-changed', () => void invalidate(queryClient, { queryKey: ['todos'] }));
import type { QueryClient, QueryFilters } from '@tanstack/react-query';

/** If changes can come faster than answers, batch them first, or no read will ever land. */
export async function invalidate(client: QueryClient, filters?: QueryFilters): Promise<void> {
  await client.cancelQueries(filters);
  await client.invalidateQueries(filters);
}
