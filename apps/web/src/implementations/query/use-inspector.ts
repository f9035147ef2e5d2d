import type { QueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { stopTogether } from '@/client/emitter';
import type { Report } from '@/implementations/environment';

export function useInspector(client: QueryClient, report: Report | undefined): void {
  useEffect(() => report && reportCaches(client, report), [client, report]);
}

function reportCaches(client: QueryClient, report: Report): () => void {
  const [queries, mutations] = [client.getQueryCache(), client.getMutationCache()];

  return stopTogether([
    queries.subscribe((event) => {
      if (event.type !== 'updated' && event.type !== 'removed') return;
      const what = event.type === 'updated' ? event.action.type : event.type;
      report(`${what} ${event.query.queryHash}`, {
        queries: Object.fromEntries(
          queries.getAll().map(({ queryHash, state }) => [queryHash, state]),
        ),
      });
    }),
    mutations.subscribe((event) => {
      if (event.type !== 'updated') return;
      report(`mutation ${event.mutation.mutationId}: ${event.action.type}`, {
        mutations: Object.fromEntries(
          mutations.getAll().map(({ mutationId, state }) => [mutationId, state]),
        ),
      });
    }),
  ]);
}
