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

type Versioned = Pick<User, 'id' | 'version'>;

export const usersApi = baseApi.injectEndpoints({
  endpoints: (build) => ({
    listUsers: build.query<Page<User>, UserQuery>({
      query:
        (query) =>
        ({ api }, signal) =>
          api('listUsers', { query, signal }),
      providesTags: ['users'],
    }),
    getSummary: build.query<UserSummary, void>({
      query:
        () =>
        ({ api }, signal) =>
          api('getUserSummary', { signal }),
      providesTags: ['users'],
    }),
    getUser: build.query<User, number>({
      query:
        (id) =>
        ({ api }, signal) =>
          api('getUser', { params: { id }, signal }),
      providesTags: ['users'],
    }),
    createUser: build.mutation<User, NewUser>({
      query:
        (body) =>
        ({ api }) =>
          api('createUser', { body }),
      invalidatesTags: ['users'],
    }),
    updateUser: build.mutation<User, Versioned & { body: UserPatch }>({
      query:
        ({ id, version, body }) =>
        ({ api }) =>
          api('updateUser', { params: { id }, body, version }),
      invalidatesTags: ['users'],
    }),
    setStatus: build.mutation<User, Versioned & { status: Status }>({
      query:
        ({ id, version, status }) =>
        ({ api }) =>
          api('updateUser', { params: { id }, body: { status }, version }),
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
      invalidatesTags: ['users'],
    }),
    deleteUser: build.mutation<null, number>({
      query:
        (id) =>
        ({ api }) =>
          api('deleteUser', { params: { id } }),
      invalidatesTags: ['users'],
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
