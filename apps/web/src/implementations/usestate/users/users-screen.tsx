import type { Status, User } from '@state-lab/shared';
import { memo, startTransition, useCallback, useOptimistic, type ReactNode } from 'react';
import type { Connection } from '@/client/connection';
import { useEnvironment } from '@/implementations/environment';
import { useListUrl } from '@/state/hooks/use-list-url';
import { useReportFailure } from '@/state/hooks/use-notices';
import { toPage } from '@/state/list-views';
import { userList } from '@/state/users/user-list';
import { useList, type ShownList } from '@/state/pagination/use-list';
import { UserRowView } from '@/ui/users/user-row-view';
import { UsersView } from '@/ui/users/users-view';
import { useChanges } from '../changes/use-changes';
import { useFetch } from '../requests/use-fetch';

const fetchSummary = ({ api }: Connection) => api('getUserSummary', {});

export function UsersScreen(): ReactNode {
  const { api } = useEnvironment().connection;
  const [query, changeQuery] = useListUrl(userList);
  const { dispatch, ...users } = useList({
    query,
    fetchPage: (pageQuery, { signal }) => api('listUsers', { query: pageQuery, signal }),
    idOf: (user: User) => user.id,
    onPageChange: (page) => changeQuery({ type: 'pageReached', page }),
  });
  const { request: summary, refetch } = useFetch(fetchSummary);

  const refresh = useCallback(() => {
    dispatch({ type: 'invalidated' });
    refetch();
  }, [dispatch, refetch]);
  useChanges('users', refresh);

  return (
    <UsersView
      query={query}
      page={toPage(users, users.items)}
      summary={summary}
      renderRow={(user) => <UserRow key={user.id} {...{ user, dispatch, refresh }} />}
      onQueryChange={changeQuery}
      onRefresh={refresh}
    />
  );
}

interface UserRowProps extends Pick<ShownList<User, number>, 'dispatch'> {
  user: User;
  refresh: () => void;
}

const UserRow = memo(function UserRow({ user, dispatch, refresh }: UserRowProps): ReactNode {
  const { api } = useEnvironment().connection;
  const reportFailure = useReportFailure();
  const [pendingStatus, showStatus] = useOptimistic<Status | undefined>(undefined);
  const [isDeleting, showDeleting] = useOptimistic(false);
  const { id, version } = user;

  async function statusAction(status: Status): Promise<void> {
    showStatus(status);
    try {
      const saved = await api('updateUser', { params: { id }, body: { status }, version });
      startTransition(() => dispatch({ type: 'itemSaved', item: saved }));
    } catch (error) {
      reportFailure('status', user, error);
    }
    refresh();
  }

  async function deleteAction(): Promise<void> {
    showDeleting(true);
    try {
      await api('deleteUser', { params: { id } });
      startTransition(() => dispatch({ type: 'itemRemoved', id }));
    } catch (error) {
      reportFailure('userDeletion', user, error);
    }
    refresh();
  }

  return (
    <UserRowView
      user={user}
      pendingStatus={pendingStatus}
      isDeleting={isDeleting}
      onStatusChange={(status) => startTransition(() => statusAction(status))}
      onDelete={() => startTransition(deleteAction)}
    />
  );
});
