import { createAsyncThunk } from '@reduxjs/toolkit';
import type { Connection } from '@/client/connection';
import { toFailure, type Failure } from '@/client/failure';
import { createListSlice, type ListSliceOptions } from '@/state/pagination/create-list-slice';
import type { RootState } from '../store';

export const createAppAsyncThunk = createAsyncThunk.withTypes<{
  state: RootState;
  extra: Connection;
  serializedErrorType: Failure;
}>();

/** Every thunk's options. By default `action.error` would lose the status and the field errors. */
export const thunkOptions = { serializeError: toFailure };

/** `createListSlice`, with what all of this app's lists have in common. */
export const createAppList = <Name extends string, Query, Item extends { id: number }>(
  options: Omit<ListSliceOptions<Name, Query, Item, number, Connection>, 'idOf'>,
) => createListSlice({ ...thunkOptions, idOf: ({ id }: Item) => id, ...options });
