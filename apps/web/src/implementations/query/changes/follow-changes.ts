import type { QueryClient, QueryKey } from '@tanstack/react-query';
import type { Topic } from '@state-lab/shared';
import { stopTogether } from '@/client/emitter';
import { wait } from '@/client/timings';
import type { Sync } from '@/sync/sync';
import { cartKeys } from '../cart/cart-queries';
import { catalogueKeys } from '../catalogue/catalogue-queries';
import { invalidate } from '../requests/invalidate';
import { userKeys } from '../users/users-queries';

const KEYS: Record<Topic, QueryKey[]> = {
  users: [userKeys.all],
  catalogue: [catalogueKeys.all, cartKeys.contents],
  cart: [cartKeys.contents],
  orders: [cartKeys.orders],
};

/** Turns the change feed into invalidations. Returns a function that stops it. */
export function followChanges(client: QueryClient, { feed, timings }: Sync): () => void {
  const batching = new Set<Topic>();

  async function refetchSoon(topic: Topic): Promise<void> {
    // The first message's refetch covers those that follow it. Scenario: change-burst
    if (batching.has(topic)) return;
    batching.add(topic);
    // A read under way finishes first. If each change restarted it, a slow one would never land.
    do await wait(timings.changeDelay);
    while (
      // Scenario: change-burst
      KEYS[topic].some((queryKey) => client.isFetching({ queryKey }))
    );
    batching.delete(topic);
    for (const queryKey of KEYS[topic]) void invalidate(client, queryKey);
  }

  return stopTogether([
    // Scenario: change-during-first-load
    feed.onChange(({ topic }) => void refetchSoon(topic)),
    // Scenario: missed-changes
    feed.onReconnect(() => void invalidate(client, [])),
  ]);
}
