import type { Topic } from '@state-lab/shared';
import { stopTogether } from '@/client/emitter';
import { wait } from '@/client/timings';
import { baseApi, TAGS, type Tag } from '../requests/api';
import type { AppThunk } from '../root-reducer';

const TAGS_OF: Record<Topic, Tag[]> = {
  users: ['Users'],
  catalogue: ['Categories', 'Products', 'Cart'],
  cart: ['Cart'],
  orders: ['Orders'],
};

/** Turns the change feed into invalidations. Returns a function that stops it. */
export const followChanges: AppThunk<() => void> = (dispatch, _getState, { feed, timings }) => {
  const batching = new Set<Topic>();

  async function invalidateSoon(topic: Topic): Promise<void> {
    // The first message's refetch covers those that follow it.
    if (batching.has(topic)) return;
    batching.add(topic);
    await wait(timings.changeDelay);
    batching.delete(topic);
    dispatch(baseApi.util.invalidateTags(TAGS_OF[topic]));
  }

  return stopTogether([
    feed.onChange(({ topic }) => void invalidateSoon(topic)),
    // Scenario: missed-changes
    feed.onReconnect(() => dispatch(baseApi.util.invalidateTags([...TAGS]))),
  ]);
};
