// Query's results, in the words of the shared views.
import { useMutationState, type MutationKey, type UseQueryResult } from '@tanstack/react-query';
import { toFailure } from '@/client/failure';
import { LOADING, type RequestState } from '@/state/request';
import { IDLE, PENDING, type WriteState } from '@/state/write-state';

export function toRequestState<Data>(query: UseQueryResult<Data>): RequestState<Data> {
  const { data, error, isFetching } = query;
  if (error && !isFetching) return { status: 'error', failure: toFailure(error), data };
  if (data === undefined) return LOADING;
  return { status: isFetching || query.isPlaceholderData ? 'refreshing' : 'loaded', data };
}

/** Of the latest mutation under a key. A `useMutation`'s own state would go with its screen. */
export function useWriteState<Result>(mutationKey: MutationKey): WriteState<Result> {
  const mutation = useMutationState({ filters: { mutationKey } }).at(-1);
  if (mutation?.status === 'pending') return PENDING;
  if (mutation?.error) return { status: 'failed', failure: toFailure(mutation.error) };
  // Keys carry no types.
  return mutation?.data === undefined
    ? IDLE
    : { status: 'succeeded', result: mutation.data as Result };
}
