import { invalidate } from '@recipes/tanstack-query/invalidate-first-fetch';
import { useQueryClient } from '@tanstack/react-query';
import type { Topic } from '@state-lab/shared';

/** It does not wait for the refetch, which would keep a failed change on show meanwhile. */
export function useInvalidate(...topics: Topic[]): () => void {
  const client = useQueryClient();
  return () => topics.forEach((topic) => void invalidate(client, { queryKey: [topic] }));
}
