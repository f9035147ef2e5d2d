import { memo, type ReactNode } from 'react';
import { useDispatch } from 'react-redux';
import { useListUrl } from '@/state/hooks/use-list-url';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { userList } from '@/state/users/user-list';
import { UserRowView, type UserRowState } from '@/ui/users/user-row-view';
import { UsersView } from '@/ui/users/users-view';
import { useReportFailure } from '@/state/hooks/use-notices';
import { useMaxAge, usePage } from '../requests/freshness';
import { usePending } from '../requests/pending';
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
  const page = usePage(useListUsersQuery(query, useMaxAge()), 'User');
  const pending = usePending().map(({ change }) => change);
  const summary = toRequestState(useGetSummaryQuery());
  usePageClamp(query, page, changeQuery);

  return (
    <UsersView
      query={query}
      page={page}
      summary={summary}
      renderRow={(user) => (
        <UserRow
          key={user.id}
          user={user}
          pendingStatus={pending.findLast(({ id, status }) => status && id === user.id)?.status}
          isDeleting={pending.some(({ id, type }) => type === 'userDeletion' && id === user.id)}
        />
      )}
      onQueryChange={changeQuery}
      onRefresh={() => dispatch(usersApi.util.invalidateTags(['User']))}
    />
  );
}

const UserRow = memo(function UserRow({ user, ...pending }: UserRowState): ReactNode {
  const [setStatus] = useSetStatusMutation();
  const [deleteUser] = useDeleteUserMutation();
  const reportFailure = useReportFailure();
  const { id, version } = user;

  return (
    <UserRowView
      user={user}
      {...pending}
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
