import { invalidate } from '@recipes/tanstack-query/invalidate-first-fetch';
import type { QueryClient } from '@tanstack/react-query';
import type { Connection } from '@/client/connection';
import { cartQuery } from '../cart/cart-queries';

/** Every key starts with a topic of the feed. Returns a function that stops. */
export function followChanges(client: QueryClient, connection: Connection): () => void {
  return connection.feed.onChange(({ topic }) => {
    void invalidate(client, { queryKey: [topic] });
    // The cart shows products.
    if (topic === 'catalogue') void invalidate(client, cartQuery(connection));
  });
}
