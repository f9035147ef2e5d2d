import { memo, type ReactNode } from 'react';
import { useListUrl } from '@/state/hooks/use-list-url';
import { useClearFailure } from '@/state/hooks/use-notices';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { userList } from '@/state/lists';
import { UserRowView, type UserRowState } from '@/ui/users/user-row-view';
import { UsersView } from '@/ui/users/users-view';
import { useAppDispatch, useAppSelector } from '../hooks';
import { selectStatusChanges, selectUserDeletions } from '../requests/pending-slice';
import { toRequestState, useMaxAge, usePage } from '../requests/view-states';
import {
  changeStatus,
  removeUser,
  useGetSummaryQuery,
  useListUsersQuery,
  usersApi,
} from './users-api';

export function UsersScreen(): ReactNode {
  const dispatch = useAppDispatch();
  const maxAge = useMaxAge();
  const [query, changeQuery] = useListUrl(userList);
  const page = usePage(useListUsersQuery(query, maxAge), 'Users');
  const summary = toRequestState(useGetSummaryQuery(undefined, maxAge));
  const statuses = useAppSelector(selectStatusChanges);
  const deletions = useAppSelector(selectUserDeletions);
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
      onRefresh={() => dispatch(usersApi.util.invalidateTags(['Users']))}
    />
  );
}

const UserRow = memo(function UserRow(props: UserRowState): ReactNode {
  const clearFailure = useClearFailure();
  const dispatch = useAppDispatch();
  return (
    <UserRowView
      {...props}
      onStatusChange={(status) => {
        clearFailure('status', props.user.id);
        dispatch(changeStatus(props.user, status));
      }}
      onDelete={() => {
        clearFailure('userDeletion', props.user.id);
        dispatch(removeUser(props.user));
      }}
    />
  );
});
