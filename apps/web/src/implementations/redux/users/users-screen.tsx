import type { ReactNode } from 'react';
import { useListUrl } from '@/state/hooks/use-list-url';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { userList } from '@/state/lists';
import { UsersView } from '@/ui/users/users-view';
import { useAppDispatch } from '../hooks';
import { usePagedList, useRead } from '../requests/use-read';
import { UserRow } from './user-row';
import { userPages, usersRefreshRequested, userSummary } from './users-reads';

export function UsersScreen(): ReactNode {
  const dispatch = useAppDispatch();
  const [query, changeQuery] = useListUrl(userList);
  const page = usePagedList(userPages, query);
  const summary = useRead(userSummary, undefined);
  usePageClamp(query, page, changeQuery);

  return (
    <UsersView
      query={query}
      page={page}
      summary={summary}
      renderRow={(id) => <UserRow key={id} id={id} />}
      onQueryChange={changeQuery}
      onRefresh={() => dispatch(usersRefreshRequested())}
    />
  );
}
