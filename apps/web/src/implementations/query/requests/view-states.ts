// Query's results, in the words of the shared views.
import type { MutationState, UseQueryResult } from '@tanstack/react-query';
import { toFailure } from '@/client/failure';
import { LOADING, type RequestState } from '@/state/request';
import { IDLE, PENDING, type WriteState } from '@/state/write-state';

/** A result belongs to one query key, so an old query's error never shows. */
export function toRequestState<Data>({
  data,
  error,
  isFetching,
  isPlaceholderData,
}: UseQueryResult<Data>): RequestState<Data> {
  // The data stays beside the error.
  if (error && !isFetching) return { status: 'error', failure: toFailure(error), data };
  if (data === undefined) return LOADING;
  return { status: isFetching || isPlaceholderData ? 'refreshing' : 'loaded', data };
}

export function toWriteState<Result>(state: MutationState<Result> | undefined): WriteState<Result> {
  if (state?.status === 'pending') return PENDING;
  if (state?.error) return { status: 'failed', failure: toFailure(state.error) };
  return state?.data === undefined ? IDLE : { status: 'succeeded', result: state.data };
}
