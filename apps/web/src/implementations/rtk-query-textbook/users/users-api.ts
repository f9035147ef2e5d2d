import type {
  NewUser,
  Page,
  Status,
  User,
  UserPatch,
  UserQuery,
  UserSummary,
} from '@state-lab/shared';
import { baseApi } from '../requests/api';
import { changeTags, pageTags, PARTIAL_LIST } from '../requests/tags';

type Versioned = Pick<User, 'id' | 'version'>;

export const usersApi = baseApi.injectEndpoints({
  endpoints: (build) => ({
    listUsers: build.query<Page<User>, UserQuery>({
      query: (query) => ({ endpoint: 'listUsers', query }),
      providesTags: (page) => pageTags('User', page?.items),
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
    createUser: build.mutation<User, NewUser>({
      query: (body) => ({ endpoint: 'createUser', body }),
      invalidatesTags: [{ type: 'User', id: PARTIAL_LIST }],
    }),
    updateUser: build.mutation<User, Versioned & { body: UserPatch }>({
      query: ({ id, version, body }) => ({ endpoint: 'updateUser', params: { id }, body, version }),
      invalidatesTags: (_user, _error, { id }) => changeTags('User', id),
    }),
    setStatus: build.mutation<User, Versioned & { status: Status }>({
      query: ({ id, version, status }) => ({
        endpoint: 'updateUser',
        params: { id },
        body: { status },
        version,
      }),
      onQueryStarted({ id, status }, { dispatch, getState }) {
        for (const query of usersApi.util.selectCachedArgsForQuery(getState(), 'listUsers')) {
          dispatch(
            usersApi.util.updateQueryData('listUsers', query, ({ items }) => {
              const user = items.find((each) => each.id === id);
              if (user) user.status = status;
            }),
          );
        }
      },
      // On failure too. Status changes can overlap, so the refetch takes the patch back, and not `undo()`.
      invalidatesTags: (_user, _error, { id }) => changeTags('User', id),
    }),
    deleteUser: build.mutation<null, number>({
      query: (id) => ({ endpoint: 'deleteUser', params: { id } }),
      invalidatesTags: (_nothing, _error, id) => changeTags('User', id),
    }),
  }),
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
