import { memo, type ReactNode } from 'react';
import { useListUrl } from '@/state/hooks/use-list-url';
import { useClearFailure, useReportFailure } from '@/state/hooks/use-notices';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { userList } from '@/state/lists';
import { UserRowView } from '@/ui/users/user-row-view';
import { UsersView } from '@/ui/users/users-view';
import { dataChanged } from '../changes/events';
import { useAppDispatch, useAppSelector } from '../hooks';
import { usePagedList, useRequest } from '../requests/use-request';
import {
  changeStatus,
  deleteUser,
  selectIsDeleting,
  selectPendingStatus,
  selectUserById,
  userPages,
  userSummary,
} from './users-slice';

export function UsersScreen(): ReactNode {
  const dispatch = useAppDispatch();
  const [query, changeQuery] = useListUrl(userList);
  const page = usePagedList(userPages, query);
  const summary = useRequest(userSummary, undefined);
  usePageClamp(query, page, changeQuery);

  return (
    <UsersView
      query={query}
      page={page}
      summary={summary}
      renderRow={(id) => <UserRow key={id} id={id} />}
      onQueryChange={changeQuery}
      onRefresh={() => dispatch(dataChanged('users'))}
    />
  );
}

const UserRow = memo(function UserRow({ id }: { id: number }): ReactNode {
  const dispatch = useAppDispatch();
  const reportFailure = useReportFailure();
  const clearFailure = useClearFailure();
  const user = useAppSelector((state) => selectUserById(state, id));
  const pendingStatus = useAppSelector((state) => selectPendingStatus(state, id));
  const isDeleting = useAppSelector((state) => selectIsDeleting(state, id));

  // A deleted user's id stays on its page until the page is fetched again.
  if (!user) return null;

  return (
    <UserRowView
      user={user}
      pendingStatus={pendingStatus}
      isDeleting={isDeleting}
      onStatusChange={(status) => {
        clearFailure('status', id);
        dispatch(changeStatus({ user, status }))
          .unwrap()
          .catch((error: unknown) => reportFailure('status', user, error));
      }}
      onDelete={() => {
        clearFailure('userDeletion', id);
        dispatch(deleteUser(id))
          .unwrap()
          .catch((error: unknown) => reportFailure('userDeletion', user, error));
      }}
    />
  );
});
