import { focusManager, QueryClient, type QueryCache, type QueryKey } from '@tanstack/react-query';
import type { Timings } from '@/client/timings';
import { CACHE_LIMIT } from '@/sync/sync';

export function createQueryClient({ staleAfter }: Timings): QueryClient {
  // In a hidden tab Query would not start the next mutation of a scope until the person returned.
  // There is no option for that, and nothing here refetches on focus.
  focusManager.setFocused(true);

  // By default Query pauses while offline. Here a request must fail visibly, and not be queued.
  // `sync.api` retries reads and writes alike, with one idempotency key.
  const policy = { networkMode: 'always', retry: false } as const;
  const client = new QueryClient({
    defaultOptions: {
      queries: { ...policy, staleTime: staleAfter, refetchOnWindowFocus: false },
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
    // The first two parts of a key name its kind, such as users' pages. The event's is untyped.
    const kind = (event.query.queryKey as QueryKey).slice(0, 2);
    const unused = cache
      .findAll({ queryKey: kind, type: 'inactive' })
      .toSorted((a, b) => b.state.dataUpdatedAt - a.state.dataUpdatedAt);
    for (const query of unused.slice(CACHE_LIMIT)) cache.remove(query);
  });
}
