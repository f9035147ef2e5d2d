import type { Action } from '@reduxjs/toolkit';
import { CACHE_LIMIT } from '@/sync/sync';
import type { StartListening } from '../root-reducer';
import type { CachedRows } from './pages';

/**
 * The cache is bounded by age only, and a request that nobody reads any more runs on. Removing an
 * entry ends both, so each new request clears out the oldest of its kind, and the unanswered.
 */
export function limitCache<Query, Item>(
  startListening: StartListening,
  cached: CachedRows<Query, Item>,
  isRequest: (action: Action) => boolean,
): void {
  startListening({
    predicate: isRequest,
    effect(_action, { dispatch, getOriginalState }) {
      const state = getOriginalState();
      for (const [age, arg] of cached.args(state).toReversed().entries()) {
        if (age >= CACHE_LIMIT || !cached.data(state, arg)) dispatch(cached.removeIfUnused(arg));
      }
    },
  });
}
