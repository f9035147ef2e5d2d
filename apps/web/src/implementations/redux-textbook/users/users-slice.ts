import { createEntityAdapter, createSlice, isAnyOf, type EntityState } from '@reduxjs/toolkit';
import type { Status, User, UserQuery, UserSummary } from '@state-lab/shared';
import type { ProfileSave } from '@/client/writes';
import type { Paged } from '@/state/request';
import { dataChanged } from '../changes/events';
import { createAppAsyncThunk, thunkOptions, type Loadable } from '../requests/thunks';

export const fetchUsers = createAppAsyncThunk(
  'users/fetchUsers',
  (query: UserQuery, { extra, signal }) => extra.api('listUsers', { query, signal }),
  thunkOptions,
);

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

interface UsersState extends EntityState<User, number> {
  /** The ids on show, in the server's order. */
  page: Loadable<Paged<number>> & { query?: UserQuery };
  summary: Loadable<UserSummary>;
  profile: Loadable & { id?: number };
  /** The screens' Effects depend on it, so raising it makes them fetch again. */
  refetches: number;
}

const usersAdapter = createEntityAdapter<User>();

const initialState: UsersState = usersAdapter.getInitialState({
  page: { status: 'idle' },
  summary: { status: 'idle' },
  profile: { status: 'idle' },
  refetches: 0,
});

export const usersSlice = createSlice({
  name: 'users',
  initialState,
  reducers: {},
  extraReducers: (builder) => {
    builder
      .addCase(fetchUsers.pending, (state, { meta }) => {
        state.page = { status: 'pending', query: meta.arg, data: state.page.data };
      })
      .addCase(fetchUsers.fulfilled, (state, { payload: { items, total } }) => {
        usersAdapter.setMany(state, items);
        state.page.status = 'succeeded';
        state.page.data = { items: items.map(({ id }) => id), total };
      })
      .addCase(fetchUsers.rejected, (state, { error, meta }) => {
        if (!meta.aborted) state.page = { ...state.page, status: 'failed', error };
      })

      .addCase(fetchSummary.pending, (state) => {
        state.summary.status = 'pending';
      })
      .addCase(fetchSummary.fulfilled, (state, { payload }) => {
        state.summary = { status: 'succeeded', data: payload };
      })
      .addCase(fetchSummary.rejected, (state, { error, meta }) => {
        if (!meta.aborted) state.summary = { ...state.summary, status: 'failed', error };
      })

      .addCase(fetchUser.pending, (state, { meta }) => {
        state.profile = { id: meta.arg, status: 'pending' };
      })
      .addCase(fetchUser.fulfilled, (state, { payload }) => {
        usersAdapter.setOne(state, payload);
        state.profile.status = 'succeeded';
      })
      .addCase(fetchUser.rejected, (state, { error, meta }) => {
        if (!meta.aborted) state.profile = { id: meta.arg, status: 'failed', error };
      })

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
      })

      // The server sorts, filters and counts, so any change can move rows and totals.
      .addCase(dataChanged, (state, { payload: topic }) => {
        if (topic === 'users') state.refetches += 1;
      })
      .addMatcher(
        isAnyOf(changeStatus.settled, saveProfile.settled, deleteUser.settled),
        (state) => {
          state.refetches += 1;
        },
      );
  },
  selectors: {
    selectUserPage: (state) => state.page,
    selectSummary: (state) => state.summary,
    selectProfileRequest: (state) => state.profile,
    selectUserRefetches: (state) => state.refetches,
  },
});

export const { selectUserPage, selectSummary, selectProfileRequest, selectUserRefetches } =
  usersSlice.selectors;

export const { selectById: selectUserById } = usersAdapter.getSelectors(usersSlice.selectSlice);
