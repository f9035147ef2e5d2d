import { useMutationState, type MutationKey } from '@tanstack/react-query';

/**
 * The variables of the pending mutations under a key, oldest first. Screens add these to the
 * cached data, so there is nothing to roll back: a write that fails just stops being pending.
 */
// Scenario: status-rollback, one-of-two-fails, subtree-rollback
export function usePending<Variables>(mutationKey: MutationKey): Variables[] {
  return useMutationState({
    filters: { mutationKey, status: 'pending' },
    // Keys carry no types, so the caller names the variables that go with its key.
    select: ({ state }) => state.variables as Variables,
  });
}
