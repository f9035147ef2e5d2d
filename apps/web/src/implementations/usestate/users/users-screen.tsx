import type { Status, User } from '@state-lab/shared';
import { memo, useCallback, useState, type ReactNode } from 'react';
import { useEnvironment } from '@/implementations/environment';
import { useListUrl } from '@/state/hooks/use-list-url';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { userList } from '@/state/lists';
import { UserRowView } from '@/ui/users/user-row-view';
import { UsersView } from '@/ui/users/users-view';
import { useFetch } from '../requests/use-fetch';
import { useReportFailure } from '@/state/hooks/use-notices';

export function UsersScreen(): ReactNode {
  const { api } = useEnvironment().connection;
  const [query, changeQuery] = useListUrl(userList);
  const {
    request: page,
    dispatch,
    refetch,
  } = useFetch(['users'], query, () => api('listUsers', { query }));
  const { request: summary, refetch: refetchSummary } = useFetch(['users'], null, () =>
    api('getUserSummary', {}),
  );
  usePageClamp(query, page, changeQuery);

  const refresh = useCallback(() => {
    refetch();
    refetchSummary();
  }, [refetch, refetchSummary]);

  const showUser = useCallback(
    (user: User) =>
      dispatch({
        type: 'edited',
        edit: ({ items, ...rest }) => ({
          ...rest,
          items: items.map((each) => (each.id === user.id ? user : each)),
        }),
      }),
    [dispatch],
  );

  return (
    <UsersView
      query={query}
      page={page}
      summary={summary}
      renderRow={(user) => (
        <UserRow key={user.id} user={user} onShow={showUser} onSettled={refresh} />
      )}
      onQueryChange={changeQuery}
      onRefresh={refresh}
    />
  );
}

interface UserRowProps {
  user: User;
  onShow: (user: User) => void;
  onSettled: () => void;
}

const UserRow = memo(function UserRow({ user, onShow, onSettled }: UserRowProps): ReactNode {
  const { api } = useEnvironment().connection;
  const reportFailure = useReportFailure();
  const [isDeleting, setDeleting] = useState(false);
  const { id, version } = user;

  async function changeStatus(status: Status): Promise<void> {
    onShow({ ...user, status });
    try {
      onShow(await api('updateUser', { params: { id }, body: { status }, version }));
    } catch (error) {
      onShow(user);
      reportFailure('status', user, error);
    }
    onSettled();
  }

  async function remove(): Promise<void> {
    setDeleting(true);
    try {
      await api('deleteUser', { params: { id } });
    } catch (error) {
      setDeleting(false);
      reportFailure('userDeletion', user, error);
    }
    onSettled();
  }

  return (
    <UserRowView
      user={user}
      isDeleting={isDeleting}
      onStatusChange={(status) => void changeStatus(status)}
      onDelete={() => void remove()}
    />
  );
});
