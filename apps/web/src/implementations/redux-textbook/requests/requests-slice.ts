import { createSlice, isFulfilled, isPending, isRejected } from '@reduxjs/toolkit';
import { toFailure, type Failure } from '@/client/failure';

export interface Request {
  status: 'idle' | 'pending' | 'succeeded' | 'failed';
  requestId: string;
  arg: unknown;
  failure?: Failure;
}

/** By type prefix, such as `users/fetchUser`. */
const initialState: Record<string, Request> = {};

const prefixOf = (type: string): string => type.slice(0, type.lastIndexOf('/'));

/** How each thunk's latest request stands, so that no other slice needs a status or an error. */
export const requestsSlice = createSlice({
  name: 'requests',
  initialState,
  reducers: {},
  extraReducers: (builder) => {
    builder
      .addMatcher(isPending, (requests, { type, meta: { requestId, arg } }) => {
        requests[prefixOf(type)] = { requestId, arg, status: 'pending' };
      })
      .addMatcher(isFulfilled, (requests, { type, meta }) => {
        const request = requests[prefixOf(type)];
        if (request?.requestId === meta.requestId) request.status = 'succeeded';
      })
      .addMatcher(isRejected, (requests, { type, meta, error }) => {
        const request = requests[prefixOf(type)];
        if (request?.requestId !== meta.requestId) return;
        request.status = meta.aborted ? 'idle' : 'failed';
        if (!meta.aborted) request.failure = toFailure(error);
      });
  },
  selectors: {
    selectRequest: (requests, thunk: { typePrefix: string }) => requests[thunk.typePrefix],
  },
});

export const { selectRequest } = requestsSlice.selectors;
