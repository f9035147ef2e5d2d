import { memo, useEffect, useState, type ReactNode } from 'react';
import { useListUrl } from '@/state/hooks/use-list-url';
import { useReportFailure } from '@/state/hooks/use-notices';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { userList } from '@/state/lists';
import { UserRowView } from '@/ui/users/user-row-view';
import { UsersView } from '@/ui/users/users-view';
import { dataChanged } from '../changes/events';
import { useAppDispatch, useAppSelector } from '../hooks';
import { toRequestState } from '../requests/thunks';
import {
  changeStatus,
  deleteUser,
  fetchSummary,
  fetchUsers,
  selectSummary,
  selectUserById,
  selectUserPage,
  selectUserRefetches,
} from './users-slice';

export function UsersScreen(): ReactNode {
  const dispatch = useAppDispatch();
  const [query, changeQuery] = useListUrl(userList);
  const stored = useAppSelector(selectUserPage);
  const page = toRequestState(stored, { isOutdated: stored.query !== query });
  const summary = useAppSelector(selectSummary);
  const refetches = useAppSelector(selectUserRefetches);
  usePageClamp(query, page, changeQuery);

  useEffect(() => {
    const request = dispatch(fetchUsers(query));
    return () => request.abort();
  }, [dispatch, query, refetches]);

  useEffect(() => {
    const request = dispatch(fetchSummary());
    return () => request.abort();
  }, [dispatch, refetches]);

  return (
    <UsersView
      query={query}
      page={page}
      summary={toRequestState(summary)}
      renderRow={(id) => <UserRow key={id} id={id} />}
      onQueryChange={changeQuery}
      onRefresh={() => dispatch(dataChanged('users'))}
    />
  );
}

const UserRow = memo(function UserRow({ id }: { id: number }): ReactNode {
  const dispatch = useAppDispatch();
  const reportFailure = useReportFailure();
  const user = useAppSelector((state) => selectUserById(state, id));
  const [isDeleting, setDeleting] = useState(false);

  // A deleted user's id stays on its page until the page is fetched again.
  if (!user) return null;

  return (
    <UserRowView
      user={user}
      isDeleting={isDeleting}
      onStatusChange={(status) => {
        dispatch(changeStatus({ user, status }))
          .unwrap()
          .catch((error: unknown) => reportFailure('status', user, error));
      }}
      onDelete={() => {
        setDeleting(true);
        dispatch(deleteUser(id))
          .unwrap()
          .catch((error: unknown) => {
            setDeleting(false);
            reportFailure('userDeletion', user, error);
          });
      }}
    />
  );
});
