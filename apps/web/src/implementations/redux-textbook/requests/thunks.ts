import { createAsyncThunk } from '@reduxjs/toolkit';
import type { Connection } from '@/client/connection';
import { toFailure, type Failure } from '@/client/failure';
import { LOADING, type RequestState } from '@/state/request';

export const createAppAsyncThunk = createAsyncThunk.withTypes<{
  extra: Connection;
  serializedErrorType: Failure;
}>();

/** Every thunk's options. By default `action.error` would lose the status and the field errors. */
export const thunkOptions = { serializeError: toFailure };

export interface Loadable<Data = never> {
  status: 'idle' | 'pending' | 'succeeded' | 'failed';
  error?: Failure;
  data?: Data | undefined;
}

/** The same, in the words of the shared views. It is outdated until the Effect has asked again. */
export function toRequestState<Data>(
  { status, error, data }: Loadable<Data>,
  { isOutdated = false } = {},
): RequestState<Data> {
  const isPending = status === 'pending' || isOutdated;
  if (error && !isPending) return { status: 'error', failure: error, data };
  if (data === undefined) return LOADING;
  return { status: isPending ? 'refreshing' : 'loaded', data };
}
