import { addListener, type UnknownAction } from '@reduxjs/toolkit';
import { useEffect } from 'react';
import { LOADING, type RequestState } from '@/state/request';
import { useAppDispatch, useAppSelector } from '../hooks';
import type { AppThunk } from '../store';
import { selectRequest, type Request } from './requests-slice';

interface Thunk<Arg> {
  (arg: Arg): AppThunk<{ abort: () => void }>;
  typePrefix: string;
}

/** While the component is mounted, it fetches at once, and again after each invalidating action. */
export function useFetch<Arg>(
  thunk: Thunk<Arg>,
  arg: Arg,
  invalidatedBy: (action: UnknownAction) => boolean,
): Request | undefined {
  const dispatch = useAppDispatch();

  useEffect(() => {
    let request = dispatch(thunk(arg));
    function refetch(): void {
      request.abort();
      request = dispatch(thunk(arg));
    }
    const stopListening = dispatch(addListener({ predicate: invalidatedBy, effect: refetch }));
    return () => {
      stopListening();
      request.abort();
    };
  }, [dispatch, thunk, arg, invalidatedBy]);

  const request = useAppSelector((state) => selectRequest(state, thunk));
  return request?.arg === arg ? request : undefined;
}

/** A request and its data, in the words of the shared views. */
export function toRequestState<Data>(
  request: Request | undefined,
  data: Data | undefined,
): RequestState<Data> {
  if (request?.failure) return { status: 'error', failure: request.failure, data };
  if (data === undefined) return LOADING;
  return { status: request?.status === 'succeeded' ? 'loaded' : 'refreshing', data };
}
