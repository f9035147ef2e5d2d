import { memo, type ReactNode } from 'react';
import { UserRowView } from '@/ui/users/user-row-view';
import { useAppDispatch, useAppSelector } from '../hooks';
import { changeStatus, removeUser } from './users-commands';
import { selectIsDeleting, selectPendingStatus, selectUser } from './users-slice';

export const UserRow = memo(function UserRow({ id }: { id: number }): ReactNode {
  const dispatch = useAppDispatch();
  const user = useAppSelector((state) => selectUser(state, id));
  const pendingStatus = useAppSelector((state) => selectPendingStatus(state, id));
  const isDeleting = useAppSelector((state) => selectIsDeleting(state, id));

  // A deleted user's id stays on its page until the page is fetched again.
  if (!user) return null;

  return (
    <UserRowView
      user={user}
      pendingStatus={pendingStatus}
      isDeleting={isDeleting}
      onStatusChange={(status) => dispatch(changeStatus(user, status))}
      onDelete={() => dispatch(removeUser(user))}
    />
  );
});
