import { editEveryEntry, updateEveryCopy } from '@recipes/rtk-query/update-every-copy';
import type { Page, Status, User, UserPatch, UserQuery, UserSummary } from '@state-lab/shared';
import type { ProfileSave } from '@/client/writes';
import { baseApi, ifSaved, type CacheUpdate } from '../requests/api';
import { pagesOf } from '../requests/freshness';
import { pendingChanges } from '../requests/pending';
import { changeTags, PARTIAL_LIST } from '../requests/tags';

type Versioned = Pick<User, 'id' | 'version'>;

export const usersApi = baseApi.injectEndpoints({
  endpoints: (build) => ({
    listUsers: build.query<Page<User>, UserQuery>({
      query: (query) => ({ endpoint: 'listUsers', query }),
      ...pagesOf('User'),
    }),
    getSummary: build.query<UserSummary, void>({
      query: () => ({ endpoint: 'getUserSummary' }),
      // Whatever can change a page can change the counts.
      providesTags: [{ type: 'User', id: PARTIAL_LIST }],
    }),
    getUser: build.query<User, number>({
      query: (id) => ({ endpoint: 'getUser', params: { id } }),
      providesTags: (_user, _error, id) => [{ type: 'User', id }],
    }),
    createUser: build.mutation<User, ProfileSave>({
      query: ({ fields, version, idempotencyKey, draftId }) => ({
        endpoint: 'createUser',
        body: fields,
        version,
        idempotencyKey,
        draftId,
      }),
      invalidatesTags: [{ type: 'User', id: PARTIAL_LIST }],
    }),
    updateUser: build.mutation<User, Versioned & { body: UserPatch; idempotencyKey: string }>({
      query: ({ id, ...call }) => ({ endpoint: 'updateUser', params: { id }, ...call }),
      onQueryStarted: (_save, { dispatch, queryFulfilled }) =>
        ifSaved(queryFulfilled, (user) => dispatch(cacheUser(user))),
      invalidatesTags: (_user, _error, { id }) => changeTags('User', id),
    }),
    setStatus: build.mutation<User, Versioned & { status: Status }>({
      query: ({ id, version, status }) => ({
        endpoint: 'updateUser',
        params: { id },
        body: { status },
        version,
      }),
      onQueryStarted: ({ id, status }, lifecycle) =>
        pendingChanges.track({ type: 'status', id, status }, lifecycle, (user) =>
          lifecycle.dispatch(cacheUser(user)),
        ),
      invalidatesTags: (_user, _error, { id }) => changeTags('User', id),
    }),
    deleteUser: build.mutation<null, number>({
      query: (id) => ({ endpoint: 'deleteUser', params: { id } }),
      onQueryStarted: (id, lifecycle) =>
        pendingChanges.track({ type: 'userDeletion', id }, lifecycle, () =>
          lifecycle.dispatch(uncacheUser(id)),
        ),
      invalidatesTags: (_nothing, _error, id) => changeTags('User', id),
    }),
  }),
});

const cacheUser =
  (user: User): CacheUpdate =>
  (dispatch) => {
    dispatch(usersApi.util.updateQueryData('getUser', user.id, () => user));
    dispatch(updateEveryCopy(usersApi, 'listUsers', (page) => page.items, user));
  };

const uncacheUser = (id: number): CacheUpdate =>
  editEveryEntry(usersApi, 'listUsers', (page) => {
    page.items = page.items.filter((user) => user.id !== id);
  });

export const {
  useListUsersQuery,
  useGetSummaryQuery,
  useGetUserQuery,
  useCreateUserMutation,
  useUpdateUserMutation,
  useSetStatusMutation,
  useDeleteUserMutation,
} = usersApi;
