import type { User } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { useDispatch } from 'react-redux';
import { useListUrl } from '@/state/hooks/use-list-url';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { userList } from '@/state/users/user-list';
import { UserRowView } from '@/ui/users/user-row-view';
import { UsersView } from '@/ui/users/users-view';
import { useReportFailure } from '@/state/hooks/use-notices';
import { toRequestState } from '../requests/view-states';
import {
  useDeleteUserMutation,
  useGetSummaryQuery,
  useListUsersQuery,
  usersApi,
  useSetStatusMutation,
} from './users-api';

export function UsersScreen(): ReactNode {
  const dispatch = useDispatch();
  const [query, changeQuery] = useListUrl(userList);
  const page = toRequestState(useListUsersQuery(query));
  const summary = toRequestState(useGetSummaryQuery());
  usePageClamp(query, page, changeQuery);

  return (
    <UsersView
      query={query}
      page={page}
      summary={summary}
      renderRow={(user) => <UserRow key={user.id} user={user} />}
      onQueryChange={changeQuery}
      onRefresh={() => dispatch(usersApi.util.invalidateTags(['User']))}
    />
  );
}

const UserRow = memo(function UserRow({ user }: { user: User }): ReactNode {
  const [setStatus] = useSetStatusMutation();
  const [deleteUser, deletion] = useDeleteUserMutation();
  const reportFailure = useReportFailure();
  const { id, version } = user;

  return (
    <UserRowView
      user={user}
      isDeleting={deletion.isLoading}
      onStatusChange={(status) => {
        setStatus({ id, version, status })
          .unwrap()
          .catch((error: unknown) => reportFailure('status', user, error));
      }}
      onDelete={() => {
        deleteUser(id)
          .unwrap()
          .catch((error: unknown) => reportFailure('userDeletion', user, error));
      }}
    />
  );
});
