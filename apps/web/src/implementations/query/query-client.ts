import { QueryClient, type QueryCache, type QueryKey } from '@tanstack/react-query';
import type { Timings } from '@/client/timings';

const CACHE_LIMIT = 20;

export function createQueryClient({ staleAfter }: Timings): QueryClient {
  // By default Query pauses while offline. Here a request must fail visibly, and not be queued.
  // The guarded client retries reads and writes alike, with one idempotency key.
  const policy = { networkMode: 'always', retry: false } as const;
  const client = new QueryClient({
    defaultOptions: {
      // It also keeps unchanged records by id, where structural sharing goes by position.
      queries: {
        ...policy,
        staleTime: staleAfter,
        refetchOnWindowFocus: false,
        structuralSharing: false,
      },
      mutations: policy,
    },
  });
  limitSize(client.getQueryCache());
  return client;
}

/** `gcTime` bounds the cache by age only, and quick paging can fill it long before then. */
function limitSize(cache: QueryCache): void {
  cache.subscribe((event) => {
    if (event.type !== 'observerAdded') return;
    // A key without its input names a kind, such as users' pages. The event's is untyped.
    const kind = (event.query.queryKey as QueryKey).slice(0, -1);
    const unused = cache
      .findAll({ queryKey: kind, type: 'inactive' })
      .toSorted((a, b) => b.state.dataUpdatedAt - a.state.dataUpdatedAt);
    for (const query of unused.slice(CACHE_LIMIT)) cache.remove(query);
  });
}
