import { memo, type ReactNode } from 'react';
import { useListUrl } from '@/state/hooks/use-list-url';
import { useReportFailure } from '@/state/hooks/use-notices';
import { toPage } from '@/state/list-views';
import { userList as userUrl } from '@/state/users/user-list';
import { UserRowView } from '@/ui/users/user-row-view';
import { UsersView } from '@/ui/users/users-view';
import { dataChanged } from '../changes/events';
import { useAppDispatch, useAppSelector } from '../hooks';
import { toRequestState, useFetch } from '../requests/use-fetch';
import { useListSlice } from '../requests/use-list-slice';
import {
  changeStatus,
  changesUsers,
  deleteUser,
  fetchSummary,
  selectIsDeleting,
  selectPendingStatus,
  selectSummary,
  selectUserById,
  userList,
} from './users-slice';

export function UsersScreen(): ReactNode {
  const dispatch = useAppDispatch();
  const [query, changeQuery] = useListUrl(userUrl);
  const users = useListSlice(userList, {
    query,
    onPageChange: (page) => changeQuery({ type: 'pageReached', page }),
  });
  const summary = useAppSelector(selectSummary);
  const summaryRequest = useFetch(fetchSummary, undefined, changesUsers);

  return (
    <UsersView
      query={query}
      page={toPage(users, users.ids)}
      summary={toRequestState(summaryRequest, summary)}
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
        dispatch(changeStatus({ user, status }))
          .unwrap()
          .catch((error: unknown) => reportFailure('status', user, error));
      }}
      onDelete={() => {
        dispatch(deleteUser(id))
          .unwrap()
          .catch((error: unknown) => reportFailure('userDeletion', user, error));
      }}
    />
  );
});
