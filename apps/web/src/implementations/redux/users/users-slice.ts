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
  (
    { id, fields, edits, version, idempotencyKey, draftId }: ProfileSave & { id?: number },
    { extra },
  ) =>
    id === undefined
      ? extra.api('createUser', { body: fields, version, idempotencyKey, draftId })
      : extra.api('updateUser', { params: { id }, body: edits, version, idempotencyKey }),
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
  /** The rows show these over the confirmed users. A deletion has no status. */
  pending: { requestId: string; id: number; status?: Status }[];
}

const usersAdapter = createEntityAdapter<User>();

const initialState: UsersState = usersAdapter.getInitialState({ pending: [] });

export const usersSlice = createSlice({
  name: 'users',
  initialState,
  reducers: { usersEvicted: usersAdapter.removeMany },
  extraReducers: (builder) => {
    builder
      .addCase(userList.fetch.fulfilled, (state, { payload }) => {
        usersAdapter.setMany(state, payload.items);
      })
      .addCase(fetchSummary.fulfilled, (state, { payload }) => {
        state.summary = payload;
      })
      .addCase(fetchUser.fulfilled, usersAdapter.setOne)

      .addCase(changeStatus.pending, (state, { meta: { requestId, arg } }) => {
        state.pending.push({ requestId, id: arg.user.id, status: arg.status });
      })
      .addCase(deleteUser.pending, (state, { meta: { requestId, arg } }) => {
        state.pending.push({ requestId, id: arg });
      })
      .addCase(changeStatus.fulfilled, usersAdapter.setOne)
      .addCase(saveProfile.fulfilled, usersAdapter.setOne)
      .addCase(deleteUser.fulfilled, (state, { meta }) => {
        usersAdapter.removeOne(state, meta.arg);
      })
      // Nothing is rolled back: a write that fails just stops being pending.
      .addMatcher(isAnyOf(changeStatus.settled, deleteUser.settled), (state, { meta }) => {
        // Scenario: status-rollback
        state.pending = state.pending.filter(({ requestId }) => requestId !== meta.requestId);
      });
  },
  selectors: {
    selectSummary: (state) => state.summary,
    selectPendingStatus: (state, id: number) =>
      state.pending.findLast((write) => write.id === id && write.status)?.status,
    selectIsDeleting: (state, id: number) =>
      state.pending.some((write) => write.id === id && !write.status),
  },
});

export const { usersEvicted } = usersSlice.actions;
export const { selectSummary, selectPendingStatus, selectIsDeleting } = usersSlice.selectors;
export const { selectById: selectUserById } = usersAdapter.getSelectors(usersSlice.selectSlice);
