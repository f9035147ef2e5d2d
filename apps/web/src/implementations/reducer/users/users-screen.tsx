import { memo, type ReactNode } from 'react';
import { randomId } from '@/client/random-id';
import { useListUrl } from '@/state/hooks/use-list-url';
import { useClearFailure } from '@/state/hooks/use-notices';
import { toPage } from '@/state/list-views';
import { userList } from '@/state/lists';
import { UserRowView, type UserRowState } from '@/ui/users/user-row-view';
import { UsersView } from '@/ui/users/users-view';
import { useCachedList, useCachedRecord } from '../requests/use-cache';
import { useUsersDispatch, useUsersState } from './users-provider';
import { isDeleting, pendingStatusOf } from './users-writes';

export function UsersScreen(): ReactNode {
  const { pages, summary, outbox, invalidate } = useUsersState();
  const [query, changeQuery] = useListUrl(userList);
  const users = useCachedList(pages, {
    query,
    onPageGone: (page) => changeQuery({ type: 'pageReached', page }),
  });

  return (
    <UsersView
      query={query}
      page={toPage(users, users.items)}
      summary={useCachedRecord(summary)}
      renderRow={(user) => (
        <UserRow
          key={user.id}
          user={user}
          pendingStatus={pendingStatusOf(outbox, user.id)}
          isDeleting={isDeleting(outbox, user.id)}
        />
      )}
      onQueryChange={changeQuery}
      onRefresh={invalidate}
    />
  );
}

/** Takes its data as props: reading the state context would re-render every row on any change. */
const UserRow = memo(function UserRow(props: UserRowState): ReactNode {
  const clearFailure = useClearFailure();
  const dispatch = useUsersDispatch();
  const { id, name, version } = props.user;
  const newWrite = () => ({ idempotencyKey: randomId(), queue: `user/${id}`, id, name });

  return (
    <UserRowView
      {...props}
      onStatusChange={(status) => {
        clearFailure('status', id);
        dispatch({ type: 'queued', write: { ...newWrite(), kind: 'status', status, version } });
      }}
      onDelete={() => {
        clearFailure('userDeletion', id);
        dispatch({ type: 'queued', write: { ...newWrite(), kind: 'deletion' } });
      }}
    />
  );
});
