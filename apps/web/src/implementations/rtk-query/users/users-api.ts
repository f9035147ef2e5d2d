import type { Status, User, UserQuery, UserSummary } from '@state-lab/shared';
import { outcomeOf, type Outcome } from '@/client/failure';
import { ignoreNotFound, sendProfile, sendUserUpdate, type ProfileWrite } from '@/sync/requests';
import { withSaved } from '@/sync/versions';
import type { Paged } from '@/state/request';
import { baseApi } from '../requests/api';
import { freshFor } from '../requests/freshness-slice';
import { onWrite, type CacheUpdate } from '../requests/on-write';
import { shareRows, updateRows, type CachedPages } from '../requests/pages';
import { queueWrite, UNTRACKED } from '../requests/queue-write';
import type { AppThunk } from '../root-reducer';

const cacheUser =
  (user: User): CacheUpdate =>
  (dispatch) => {
    dispatch(usersApi.util.updateQueryData('getUser', user.id, () => user));
    dispatch(updateRows(userPages, (items) => withSaved(items, user)));
  };

export const usersApi = baseApi.injectEndpoints({
  endpoints: (build) => ({
    listUsers: build.query<Paged<User>, UserQuery>({
      query:
        (query) =>
        async ({ api }, { signal, getState }) => {
          const page = await api('listUsers', { query, signal });
          return shareRows(userPages, getState(), page);
        },
      structuralSharing: false,
      onQueryStarted: freshFor('Users'),
    }),
    getSummary: build.query<UserSummary, void>({
      query:
        () =>
        ({ api }, { signal }) =>
          api('getUserSummary', { signal }),
      providesTags: ['Users'],
    }),
    getUser: build.query<User, number>({
      query:
        (id) =>
        ({ api }, { signal }) =>
          api('getUser', { params: { id }, signal }),
      providesTags: ['Users'],
    }),

    saveProfile: build.mutation<User, ProfileWrite>({
      query: (profile) => (sync) => sendProfile(sync, profile),
      onQueryStarted: onWrite({ onSuccess: cacheUser, invalidates: ['Users'] }),
    }),
    saveStatus: build.mutation<User, { user: User; status: Status }>({
      query:
        ({ user: { id, version }, status }) =>
        (sync) =>
          sendUserUpdate(sync, { id, version, fields: { status } }),
      onQueryStarted: onWrite({
        onSuccess: cacheUser,
        notice: ({ user }) => ['status', user],
        invalidates: ['Users'],
      }),
    }),
    deleteUser: build.mutation<null, User>({
      query:
        ({ id }) =>
        ({ api }) =>
          api('deleteUser', { params: { id } }).catch(ignoreNotFound),
      onQueryStarted: onWrite({
        onSuccess: (_nothing, { id }) =>
          updateRows(userPages, (items) => items.filter((user) => user.id !== id)),
        notice: (user) => ['userDeletion', user],
        invalidates: ['Users'],
      }),
    }),
  }),
});

export const { useListUsersQuery, useGetSummaryQuery, useGetUserQuery } = usersApi;

const { saveStatus, deleteUser, saveProfile } = usersApi.endpoints;

export const changeStatus = (user: User, status: Status): AppThunk =>
  queueWrite(
    `user/${user.id}`,
    { kind: 'status', id: user.id, status },
    saveStatus.initiate({ user, status }, UNTRACKED),
  );

export const removeUser = (user: User): AppThunk =>
  queueWrite(
    `user/${user.id}`,
    { kind: 'userDeletion', id: user.id },
    deleteUser.initiate(user, UNTRACKED),
  );

export const storeProfile =
  (profile: ProfileWrite): AppThunk<Promise<Outcome<User>>> =>
  (dispatch, _getState, { enqueue }) =>
    outcomeOf(
      enqueue(`user/${profile.id ?? 'new'}`, () =>
        dispatch(saveProfile.initiate(profile, UNTRACKED)).unwrap(),
      ),
    );

export const userPages: CachedPages<UserQuery, User> = {
  args: (state) => usersApi.util.selectCachedArgsForQuery(state, 'listUsers'),
  data: (state, query) => usersApi.endpoints.listUsers.select(query)(state).data,
  replace: (query, page) => usersApi.util.updateQueryData('listUsers', query, () => page),
  removeIfUnused: (query) =>
    usersApi.util.removeQueryData('listUsers', query, { onlyIfUnused: true }),
};
