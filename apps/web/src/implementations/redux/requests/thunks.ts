import { createAsyncThunk } from '@reduxjs/toolkit';
import { toFailure, type Failure } from '@/client/failure';
import type { DedupeRequest } from '@/sync/dedupe-requests';
import type { Enqueue } from '@/sync/queues';
import type { Sync } from '@/sync/sync';

/** What thunks and listeners are given. */
export interface Extra extends Sync {
  enqueue: Enqueue;
  dedupeRequest: DedupeRequest;
}

export interface ThunkConfig {
  extra: Extra;
  serializedErrorType: Failure;
  pendingMeta: { startedAt: number };
}

export const createAppAsyncThunk = createAsyncThunk.withTypes<ThunkConfig>();

/** Every thunk's options. By default `action.error` would lose the status and the field errors. */
export const thunkOptions = {
  serializeError: toFailure,
  getPendingMeta: () => ({ startedAt: Date.now() }),
};
