import { keepPreviousData, useQuery, useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useEnvironment } from '@/implementations/environment';
import { useListUrl } from '@/state/hooks/use-list-url';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { userList } from '@/state/lists';
import { UsersView } from '@/ui/users/users-view';
import { invalidate } from '../requests/invalidate';
import { toRequestState } from '../requests/to-request-state';
import { UserRow } from './user-row';
import { usePendingDeletions, usePendingStatuses } from './users-mutations';
import { userKeys, userQueries } from './users-queries';

export function UsersScreen(): ReactNode {
  const { connection } = useEnvironment();
  const client = useQueryClient();
  const [query, changeQuery] = useListUrl(userList);
  const page = toRequestState(
    useQuery({ ...userQueries.page(connection, query), placeholderData: keepPreviousData }),
  );
  const summary = toRequestState(useQuery(userQueries.summary(connection)));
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
          pendingStatus={statuses.findLast(({ id }) => id === user.id)?.status}
          isDeleting={deletions.some(({ id }) => id === user.id)}
        />
      )}
      onQueryChange={changeQuery}
      onRefresh={() => void invalidate(client, userKeys.all)}
    />
  );
}
