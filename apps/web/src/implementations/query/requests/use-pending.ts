import {
  useMutationState,
  type Mutation,
  type MutationKey,
  type QueryClient,
} from '@tanstack/react-query';

// Keys carry no types, so the caller names the variables that go with its key.
const variablesOf = <Variables>({ state }: Mutation): Variables => state.variables as Variables;

/**
 * The variables of the pending mutations under a key, oldest first. Screens add these to the
 * cached data, so there is nothing to roll back: a write that fails just stops being pending.
 * Scenario: status-rollback, one-of-two-fails, subtree-rollback
 */
export function usePending<Variables>(mutationKey: MutationKey): Variables[] {
  return useMutationState({
    filters: { mutationKey, status: 'pending' },
    select: variablesOf<Variables>,
  });
}

/** The same, for an event handler. */
export function pendingVariables<Variables>(
  client: QueryClient,
  mutationKey: MutationKey,
): Variables[] {
  return client
    .getMutationCache()
    .findAll({ mutationKey, status: 'pending' })
    .map(variablesOf<Variables>);
}
