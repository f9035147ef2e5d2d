import { createAsyncThunk } from '@reduxjs/toolkit';
import { toFailure, type Failure } from '@/client/failure';
import { createListSlice, type ListSliceOptions } from '@/state/pagination/create-list-slice';
import type { Enqueue } from '@/sync/queues';
import type { Sync } from '@/sync/sync';
import type { RootState } from '../store';

/** What thunks and listeners are given. */
export interface Extra extends Sync {
  enqueue: Enqueue;
}

export const createAppAsyncThunk = createAsyncThunk.withTypes<{
  state: RootState;
  extra: Extra;
  serializedErrorType: Failure;
}>();

/** Every thunk's options. By default `action.error` would lose the status and the field errors. */
export const thunkOptions = { serializeError: toFailure };

/** `createListSlice`, with what all of this app's lists have in common. */
export const createAppList = <Name extends string, Query, Item extends { id: number }>(
  options: Omit<ListSliceOptions<Name, Query, Item, number, Extra>, 'idOf'>,
) => createListSlice({ ...thunkOptions, idOf: ({ id }: Item) => id, ...options });
