import type { Track } from '@recipes/react/take-back-one';
import type { Status, User } from '@state-lab/shared';
import { memo, useCallback, type ReactNode } from 'react';
import type { Connection } from '@/client/connection';
import { useEnvironment } from '@/implementations/environment';
import { useListUrl } from '@/state/hooks/use-list-url';
import { useReportFailure } from '@/state/hooks/use-notices';
import { toPage } from '@/state/list-views';
import { userList } from '@/state/users/user-list';
import type { ShownList } from '@/state/pagination/use-list';
import { UserRowView, type UserRowState } from '@/ui/users/user-row-view';
import { UsersView } from '@/ui/users/users-view';
import { useChanges } from '../changes/use-changes';
import { useList, useLists, type Change } from '../requests/lists-provider';
import { useFetch } from '../requests/use-fetch';

const fetchSummary = ({ api }: Connection, signal: AbortSignal) =>
  api('getUserSummary', { signal });

export function UsersScreen(): ReactNode {
  const { users: store, pending, track } = useLists();
  const [query, changeQuery] = useListUrl(userList);
  const { dispatch, ...users } = useList(store, {
    query,
    onPageChange: (page) => changeQuery({ type: 'pageReached', page }),
  });
  const { request: summary, refetch } = useFetch(fetchSummary);

  const refresh = useCallback(() => {
    dispatch({ type: 'invalidated' });
    refetch();
  }, [dispatch, refetch]);
  useChanges('users', refetch);

  return (
    <UsersView
      query={query}
      page={toPage(users, users.items)}
      summary={summary}
      renderRow={(user) => (
        <UserRow
          key={user.id}
          {...{ user, dispatch, refresh, track }}
          {...pendingOn(user, pending)}
        />
      )}
      onQueryChange={changeQuery}
      onRefresh={refresh}
    />
  );
}

const pendingOn = ({ id }: User, pending: Change[]) => ({
  pendingStatus: pending.filter((each) => each.type === 'status').findLast((each) => each.id === id)
    ?.status,
  isDeleting: pending.some((each) => each.type === 'userDeletion' && each.id === id),
});

interface UserRowProps extends UserRowState, Pick<ShownList<User, number>, 'dispatch'> {
  track: Track<Change>;
  refresh: () => void;
}

const UserRow = memo(function UserRow(props: UserRowProps): ReactNode {
  const { user, pendingStatus, isDeleting, dispatch, refresh, track } = props;
  const { api } = useEnvironment().connection;
  const reportFailure = useReportFailure();
  const { id, version } = user;

  async function statusAction(status: Status): Promise<void> {
    try {
      const saved = await api('updateUser', { params: { id }, body: { status }, version });
      dispatch({ type: 'itemSaved', item: saved });
    } catch (error) {
      reportFailure('status', user, error);
    }
    refresh();
  }

  async function deleteAction(): Promise<void> {
    try {
      await api('deleteUser', { params: { id } });
      dispatch({ type: 'itemRemoved', id });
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
      onStatusChange={(status) =>
        void track({ type: 'status', id, status }, () => statusAction(status))
      }
      onDelete={() => void track({ type: 'userDeletion', id }, deleteAction)}
    />
  );
});
