import { createEntityAdapter, createSlice, isAnyOf, type EntityState } from '@reduxjs/toolkit';
import type { Status, User, UserQuery, UserSummary } from '@state-lab/shared';
import type { ProfileSave } from '@/client/writes';
import { changeOf } from '../changes/events';
import { createAppAsyncThunk, createAppList, thunkOptions } from '../requests/thunks';

export const fetchSummary = createAppAsyncThunk(
  'users/fetchSummary',
  (_: void, { extra, signal }) => extra.api('getUserSummary', { signal }),
  thunkOptions,
);

export const fetchUser = createAppAsyncThunk(
  'users/fetchUser',
  (id: number, { extra, signal }) => extra.api('getUser', { params: { id }, signal }),
  thunkOptions,
);

export const changeStatus = createAppAsyncThunk(
  'users/changeStatus',
  ({ user: { id, version }, status }: { user: User; status: Status }, { extra }) =>
    extra.api('updateUser', { params: { id }, body: { status }, version }),
  thunkOptions,
);

export const saveProfile = createAppAsyncThunk(
  'users/saveProfile',
  ({ id, fields, edits, version }: ProfileSave & { id?: number }, { extra }) =>
    id === undefined
      ? extra.api('createUser', { body: fields })
      : extra.api('updateUser', { params: { id }, body: edits, version }),
  thunkOptions,
);

export const deleteUser = createAppAsyncThunk(
  'users/deleteUser',
  (id: number, { extra }) => extra.api('deleteUser', { params: { id } }),
  thunkOptions,
);

/** The server sorts, filters and counts, so any change can move rows and totals. */
export const changesUsers = isAnyOf(
  changeOf('users'),
  changeStatus.settled,
  saveProfile.settled,
  deleteUser.settled,
);

export const userList = createAppList({
  name: 'userList',
  fetchPage: (query: UserQuery, { extra, signal }) => extra.api('listUsers', { query, signal }),
}).invalidatedBy(changesUsers);

interface UsersState extends EntityState<User, number> {
  summary?: UserSummary;
}

const usersAdapter = createEntityAdapter<User>();

const initialState: UsersState = usersAdapter.getInitialState();

export const usersSlice = createSlice({
  name: 'users',
  initialState,
  reducers: {},
  extraReducers: (builder) => {
    builder
      .addCase(userList.fetch.fulfilled, (state, { payload }) => {
        usersAdapter.setMany(state, payload.items);
      })
      .addCase(fetchSummary.fulfilled, (state, { payload }) => {
        state.summary = payload;
      })
      .addCase(fetchUser.fulfilled, usersAdapter.setOne)

      // The new status shows at once, and the old one comes back if the request fails.
      .addCase(changeStatus.pending, (state, { meta: { arg } }) => {
        usersAdapter.updateOne(state, { id: arg.user.id, changes: { status: arg.status } });
      })
      .addCase(changeStatus.fulfilled, usersAdapter.setOne)
      .addCase(changeStatus.rejected, (state, { meta: { arg } }) => {
        usersAdapter.updateOne(state, { id: arg.user.id, changes: { status: arg.user.status } });
      })

      .addCase(saveProfile.fulfilled, usersAdapter.setOne)
      .addCase(deleteUser.fulfilled, (state, { meta }) => {
        usersAdapter.removeOne(state, meta.arg);
      });
  },
  selectors: {
    selectSummary: (state) => state.summary,
  },
});

export const { selectSummary } = usersSlice.selectors;
export const { selectById: selectUserById } = usersAdapter.getSelectors(usersSlice.selectSlice);
