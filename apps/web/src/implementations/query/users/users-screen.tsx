import { keepPreviousData, useQuery, useQueryClient } from '@tanstack/react-query';
import { memo, type ReactNode } from 'react';
import { useSync } from '@/sync/sync-provider';
import { useListUrl } from '@/state/hooks/use-list-url';
import { useClearFailure } from '@/state/hooks/use-notices';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { userList } from '@/state/lists';
import { UserRowView, type UserRowState } from '@/ui/users/user-row-view';
import { UsersView } from '@/ui/users/users-view';
import { invalidate } from '../requests/invalidate';
import { toRequestState } from '../requests/view-states';
import {
  useChangeStatus,
  useDeleteUser,
  usePendingDeletions,
  usePendingStatuses,
} from './users-mutations';
import { userKeys, userQueries } from './users-queries';

export function UsersScreen(): ReactNode {
  const sync = useSync();
  const client = useQueryClient();
  const [query, changeQuery] = useListUrl(userList);
  const page = toRequestState(
    useQuery({ ...userQueries.page(sync, query), placeholderData: keepPreviousData }),
  );
  const summary = toRequestState(useQuery(userQueries.summary(sync)));
  const statuses = usePendingStatuses();
  const deletions = usePendingDeletions();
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
          pendingStatus={statuses.findLast((change) => change.user.id === user.id)?.status}
          isDeleting={deletions.some(({ id }) => id === user.id)}
        />
      )}
      onQueryChange={changeQuery}
      onRefresh={() => void invalidate(client, userKeys.all)}
    />
  );
}

const UserRow = memo(function UserRow(props: UserRowState): ReactNode {
  const clearFailure = useClearFailure();
  const { user } = props;
  const changeStatus = useChangeStatus(user.id);
  const deleteUser = useDeleteUser(user.id);
  return (
    <UserRowView
      {...props}
      onStatusChange={(status) => {
        clearFailure('status', user.id);
        changeStatus({ user, status });
      }}
      onDelete={() => {
        clearFailure('userDeletion', user.id);
        deleteUser(user);
      }}
    />
  );
});
