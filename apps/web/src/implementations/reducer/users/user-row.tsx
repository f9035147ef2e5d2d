import { memo, type ReactNode } from 'react';
import { randomId } from '@/client/random-id';
import { UserRowView, type UserRowState } from '@/ui/users/user-row-view';
import { useUsersDispatch } from './users-provider';

/** Takes its data as props: reading the state context would re-render every row on any change. */
export const UserRow = memo(function UserRow(props: UserRowState): ReactNode {
  const dispatch = useUsersDispatch();
  const { id, name, version } = props.user;
  const newWrite = () => ({ key: randomId(), queue: `user/${id}`, id, name });

  return (
    <UserRowView
      {...props}
      onStatusChange={(status) =>
        dispatch({ type: 'writeQueued', write: { ...newWrite(), kind: 'status', status, version } })
      }
      onDelete={() => dispatch({ type: 'writeQueued', write: { ...newWrite(), kind: 'deletion' } })}
    />
  );
});
