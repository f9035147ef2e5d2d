import { createEntityAdapter, createSlice, isAnyOf, type EntityState } from '@reduxjs/toolkit';
import type { Status, User, UserQuery, UserSummary } from '@state-lab/shared';
import { ignoreNotFound, sendProfile, sendUserUpdate, type ProfileWrite } from '@/sync/requests';
import { changeOf } from '../changes/events';
import { createAppAsyncThunk, createAppList, thunkOptions } from '../requests/thunks';
import { upsertIfNewer } from '../requests/upsert-if-newer';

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
    // One user's writes go out one at a time. Scenario: own-conflict
    extra.enqueue(`user/${id}`, () => sendUserUpdate(extra, { id, version, fields: { status } })),
  thunkOptions,
);

export const saveProfile = createAppAsyncThunk(
  'users/saveProfile',
  (profile: ProfileWrite, { extra }) =>
    extra.enqueue(`user/${profile.id ?? 'new'}`, () => sendProfile(extra, profile)),
  thunkOptions,
);

export const deleteUser = createAppAsyncThunk(
  'users/deleteUser',
  (id: number, { extra: { api, enqueue } }) =>
    enqueue(`user/${id}`, () => api('deleteUser', { params: { id } }).catch(ignoreNotFound)),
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

/** Each user once, as last confirmed, and beside them the writes that are still pending. */
interface UsersState extends EntityState<User, number> {
  summary?: UserSummary;
  /** A deletion has no status. */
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
        upsertIfNewer(usersAdapter, state, payload.items);
      })
      .addCase(fetchSummary.fulfilled, (state, { payload }) => {
        state.summary = payload;
      })
      .addCase(changeStatus.pending, (state, { meta: { requestId, arg } }) => {
        state.pending.push({ requestId, id: arg.user.id, status: arg.status });
      })
      .addCase(deleteUser.pending, (state, { meta: { requestId, arg } }) => {
        state.pending.push({ requestId, id: arg });
      })
      .addCase(deleteUser.fulfilled, (state, { meta }) => {
        usersAdapter.removeOne(state, meta.arg);
      })
      // Pages hold only ids, so every one of them shows the saved user.
      .addMatcher(
        isAnyOf(fetchUser.fulfilled, changeStatus.fulfilled, saveProfile.fulfilled),
        (state, { payload }) => upsertIfNewer(usersAdapter, state, [payload]),
      )
      // Nothing is rolled back: a write that fails just stops being pending.
      .addMatcher(isAnyOf(changeStatus.settled, deleteUser.settled), (state, { meta }) => {
        // Scenario: status-rollback
        state.pending = state.pending.filter(({ requestId }) => requestId !== meta.requestId);
      });
  },
  selectors: {
    selectSummary: (state) => state.summary,
    selectPendingStatus: (state, id: number): Status | undefined =>
      state.pending.findLast((write) => write.id === id && write.status)?.status,
    selectIsDeleting: (state, id: number): boolean =>
      state.pending.some((write) => write.id === id && !write.status),
  },
});

export const { usersEvicted } = usersSlice.actions;
export const { selectSummary, selectPendingStatus, selectIsDeleting } = usersSlice.selectors;
export const { selectById: selectUserById } = usersAdapter.getSelectors(usersSlice.selectSlice);
