import { useMutation, useMutationState, useQuery, useQueryClient } from '@tanstack/react-query';
import type { Status, User } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { useEnvironment } from '@/implementations/environment';
import { useListUrl } from '@/state/hooks/use-list-url';
import { useReportFailure } from '@/state/hooks/use-notices';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { userList } from '@/state/users/user-list';
import { UserRowView } from '@/ui/users/user-row-view';
import { UsersView } from '@/ui/users/users-view';
import { useInvalidate } from '../requests/use-invalidate';
import { usePreviousData } from '../requests/use-previous-data';
import { toRequestState } from '../requests/view-states';
import { cacheUser, summaryQuery, uncacheUser, usersQuery } from './users-queries';

export function UsersScreen(): ReactNode {
  const { connection } = useEnvironment();
  const invalidate = useInvalidate('users');
  const [query, changeQuery] = useListUrl(userList);
  const page = toRequestState(
    useQuery({ ...usersQuery(connection, query), placeholderData: usePreviousData() }),
  );
  const summary = useQuery(summaryQuery(connection));
  usePageClamp(query, page, changeQuery);

  return (
    <UsersView
      query={query}
      page={page}
      summary={toRequestState(summary)}
      renderRow={(user) => <UserRow key={user.id} user={user} />}
      onQueryChange={changeQuery}
      onRefresh={invalidate}
    />
  );
}

const UserRow = memo(function UserRow({ user }: { user: User }): ReactNode {
  const { connection } = useEnvironment();
  const { api } = connection;
  const client = useQueryClient();
  const onSettled = useInvalidate('users');
  const reportFailure = useReportFailure();
  const { id, version } = user;

  const statusChange = useMutation({
    mutationKey: ['user', id, 'status'],
    mutationFn: (status: Status) =>
      api('updateUser', { params: { id }, body: { status }, version }),
    onSuccess: (saved) => cacheUser(client, connection, saved),
    onError: (error) => reportFailure('status', user, error),
    onSettled,
  });
  const deletion = useMutation({
    mutationKey: ['user', id, 'deletion'],
    mutationFn: () => api('deleteUser', { params: { id } }),
    onSuccess: () => uncacheUser(client, connection, id),
    onError: (error) => reportFailure('userDeletion', user, error),
    onSettled,
  });
  // A mutation's own state would go with this row. A deletion has no variables, and keys carry no types.
  const pending = useMutationState({
    filters: { mutationKey: ['user', id], status: 'pending' },
    select: ({ state }) => state.variables as Status | undefined,
  });

  return (
    <UserRowView
      user={user}
      pendingStatus={pending.findLast(Boolean)}
      isDeleting={pending.includes(undefined)}
      onStatusChange={statusChange.mutate}
      onDelete={() => deletion.mutate()}
    />
  );
});
