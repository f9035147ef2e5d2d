import { useMutationState, type MutationKey } from '@tanstack/react-query';
import { toFailure } from '@/client/failure';
import { IDLE, PENDING, type WriteState } from '@/state/write-state';

/** Read from the mutation cache, because `useMutation`'s own state is lost with its component. */
export function useLastWrite<Result>(mutationKey: MutationKey): WriteState<Result> {
  const last = useMutationState({ filters: { mutationKey } }).at(-1);
  if (last?.status === 'pending') return PENDING;
  if (last?.status === 'error') return { status: 'failed', failure: toFailure(last.error) };
  // Keys carry no types, so the caller names the result that goes with its key.
  return last?.status === 'success' ? { status: 'done', result: last.data as Result } : IDLE;
}
