import type { User } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { randomId } from '@/client/random-id';
import { useListUrl } from '@/state/hooks/use-list-url';
import { useClearFailure } from '@/state/hooks/use-notices';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { userList } from '@/state/lists';
import type { Paged } from '@/state/request';
import { UserRowView, type UserRowState } from '@/ui/users/user-row-view';
import { UsersView } from '@/ui/users/users-view';
import { useFetch, usePagedList } from '../requests/use-fetch';
import { useUsersDispatch, useUsersState } from './users-provider';
import { isDeleting, pendingStatusOf } from './users-reducer';

export function UsersScreen(): ReactNode {
  const dispatch = useUsersDispatch();
  const state = useUsersState();
  const [query, changeQuery] = useListUrl(userList);
  const page = usePagedList<Paged<User>>({
    name: 'userPages',
    cache: state.pages,
    dispatch: (action) => dispatch({ type: 'pages', action }),
    input: query,
    fetch: ({ api }, signal) => api('listUsers', { query, signal }),
  });
  const summary = useFetch({
    name: 'userSummary',
    cache: state.summary,
    dispatch: (action) => dispatch({ type: 'summary', action }),
    fetch: ({ api }, signal) => api('getUserSummary', { signal }),
  });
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
          pendingStatus={pendingStatusOf(state.outbox, user.id)}
          isDeleting={isDeleting(state.outbox, user.id)}
        />
      )}
      onQueryChange={changeQuery}
      onRefresh={() => dispatch({ type: 'invalidated' })}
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
        dispatch({
          type: 'writeQueued',
          write: { ...newWrite(), kind: 'status', status, version },
        });
      }}
      onDelete={() => {
        clearFailure('userDeletion', id);
        dispatch({ type: 'writeQueued', write: { ...newWrite(), kind: 'deletion' } });
      }}
    />
  );
});
