import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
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
import { toRequestState } from '../requests/view-states';
import { summaryQuery, usersQuery } from './users-queries';

export function UsersScreen(): ReactNode {
  const { connection } = useEnvironment();
  const invalidate = useInvalidate('users');
  const [query, changeQuery] = useListUrl(userList);
  const page = toRequestState(
    useQuery({ ...usersQuery(connection, query), placeholderData: keepPreviousData }),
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
      onRefresh={() => void invalidate()}
    />
  );
}

const UserRow = memo(function UserRow({ user }: { user: User }): ReactNode {
  const { api } = useEnvironment().connection;
  const onSettled = useInvalidate('users');
  const reportFailure = useReportFailure();
  const { id, version } = user;

  const statusChange = useMutation({
    mutationFn: (status: Status) =>
      api('updateUser', { params: { id }, body: { status }, version }),
    onError: (error) => reportFailure('status', user, error),
    onSettled,
  });
  const deletion = useMutation({
    mutationFn: () => api('deleteUser', { params: { id } }),
    onError: (error) => reportFailure('userDeletion', user, error),
    onSettled,
  });

  return (
    <UserRowView
      user={user}
      pendingStatus={statusChange.isPending ? statusChange.variables : undefined}
      isDeleting={deletion.isPending}
      onStatusChange={statusChange.mutate}
      onDelete={() => deletion.mutate()}
    />
  );
});
