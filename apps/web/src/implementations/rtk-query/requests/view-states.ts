// RTK Query's results, in the words of the shared views.
import { toFailure } from '@/client/failure';
import { LOADING, type RequestState } from '@/state/request';
import { IDLE, PENDING, type WriteState } from '@/state/write-state';

interface Result<Data> {
  data?: Data | undefined;
  error?: unknown;
}

export function toRequestState<Data>(
  query: Result<Data> & { currentData?: Data | undefined; isFetching: boolean },
): RequestState<Data> {
  const { data, currentData, error, isFetching } = query;
  if (error && !isFetching) {
    return { status: 'error', failure: toFailure(error), data: currentData };
  }
  // `data` is the last page, for as long as this one has not arrived.
  return data === undefined ? LOADING : { status: isFetching ? 'refreshing' : 'loaded', data };
}

export function toWriteState<Data>(
  mutation: Result<Data> & { isLoading: boolean },
): WriteState<Data> {
  if (mutation.isLoading) return PENDING;
  if (mutation.error) return { status: 'failed', failure: toFailure(mutation.error) };
  return mutation.data === undefined ? IDLE : { status: 'succeeded', result: mutation.data };
}
