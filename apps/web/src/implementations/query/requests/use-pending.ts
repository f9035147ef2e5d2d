// `useMutationState` and `useIsMutating` give the same as these hooks, but after a timeout. A tap on
// "Place order" that also ends the typing of a quantity would then order the old one.
import {
  matchMutation,
  useQueryClient,
  type Mutation,
  type MutationCache,
  type MutationKey,
  type MutationState,
  type QueryClient,
} from '@tanstack/react-query';
import { useCallback, useMemo, useSyncExternalStore } from 'react';

type Matcher = (mutation: Mutation) => boolean;

/** Follows the cache's events, so that a long queue is not searched again for each one. */
function watchMutations(cache: MutationCache, matches: Matcher) {
  let mutations = cache.findAll({ predicate: matches });
  return {
    getSnapshot: () => mutations,
    subscribe(onChange: () => void) {
      mutations = cache.findAll({ predicate: matches });
      return cache.subscribe((event) => {
        if (event.type !== 'updated' && event.type !== 'removed') return;
        // The event's mutation is untyped.
        const mutation = event.mutation as Mutation;
        const belongs = event.type === 'updated' && matches(mutation);
        if (mutations.includes(mutation)) {
          mutations = mutations.filter((each) => belongs || each !== mutation);
        } else if (belongs) mutations = [...mutations, mutation];
        onChange();
      });
    },
  };
}

/** Oldest first. */
function useMutations(matches: Matcher): Mutation[] {
  const cache = useQueryClient().getMutationCache();
  const { subscribe, getSnapshot } = useMemo(
    () => watchMutations(cache, matches),
    [cache, matches],
  );
  return useSyncExternalStore(subscribe, getSnapshot);
}

// Keys carry no types, so the caller names the variables that go with its key.
const variablesOf = <Variables>(mutations: Mutation[]) =>
  mutations.map(({ state }) => state.variables as Variables);

export const pendingVariables = <Variables>(
  client: QueryClient,
  mutationKey: MutationKey,
): Variables[] =>
  variablesOf(client.getMutationCache().findAll({ mutationKey, status: 'pending' }));

/**
 * The variables of the pending mutations under a key. Screens add these to the cached data, so there
 * is nothing to roll back: a write that fails just stops being pending.
 */
export function usePending<Variables>(mutationKey: MutationKey): Variables[] {
  const pending = useMutations(
    useCallback((each) => matchMutation({ mutationKey, status: 'pending' }, each), [mutationKey]),
  );
  // Scenario: one-of-two-fails
  return useMemo(() => variablesOf(pending), [pending]);
}

export function useIsPendingExcept(mutationKey: MutationKey): boolean {
  const matches = useCallback<Matcher>(
    (each) => each.state.status === 'pending' && !matchMutation({ mutationKey }, each),
    [mutationKey],
  );
  return useMutations(matches).length > 0;
}

/** Unlike a `useMutation`'s own state, this is still there when the user returns to the screen. */
export function useLatestState<Result>(
  mutationKey: MutationKey,
): MutationState<Result> | undefined {
  const all = useMutations(
    useCallback((each) => matchMutation({ mutationKey }, each), [mutationKey]),
  );
  return all.at(-1)?.state as MutationState<Result> | undefined;
}
