import { memo, type ReactNode } from 'react';
import { UserRowView, type UserRowState } from '@/ui/users/user-row-view';
import { useChangeStatus, useRemoveUser } from './users-mutations';

export const UserRow = memo(function UserRow(props: UserRowState): ReactNode {
  const changeStatus = useChangeStatus(props.user);
  const removeUser = useRemoveUser(props.user);
  return <UserRowView {...props} onStatusChange={changeStatus} onDelete={removeUser} />;
});
