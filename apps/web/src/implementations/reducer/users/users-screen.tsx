import type { ReactNode } from 'react';
import { useListUrl } from '@/state/hooks/use-list-url';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { userList } from '@/state/lists';
import { UsersView } from '@/ui/users/users-view';
import { UserRow } from './user-row';
import { useUsersDispatch, useUsersState } from './users-provider';
import { useUserPage, useUserSummary } from './users-reads';
import { isDeleting, pendingStatusOf } from './users-reducer';

export function UsersScreen(): ReactNode {
  const dispatch = useUsersDispatch();
  const { outbox } = useUsersState();
  const [query, changeQuery] = useListUrl(userList);
  const page = useUserPage(query);
  const summary = useUserSummary();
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
          pendingStatus={pendingStatusOf(outbox, user.id)}
          isDeleting={isDeleting(outbox, user.id)}
        />
      )}
      onQueryChange={changeQuery}
      onRefresh={() => dispatch({ type: 'invalidated' })}
    />
  );
}
