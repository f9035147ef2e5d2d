import type { ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { useProfileEditor } from '@/state/hooks/use-profile-editor';
import { ProfileView } from '@/ui/profile/profile-view';
import { toRequestState } from '../requests/view-states';
import { useCreateUserMutation, useGetUserQuery, useUpdateUserMutation } from '../users/users-api';

export function ProfileScreen({ id }: { id?: number }): ReactNode {
  return id === undefined ? <NewProfile /> : <ExistingProfile key={id} id={id} />;
}

function NewProfile(): ReactNode {
  const [createUser] = useCreateUserMutation();
  return <ProfileView {...useProfileEditor((save) => outcomeOf(createUser(save).unwrap()))} />;
}

function ExistingProfile({ id }: { id: number }): ReactNode {
  const user = useGetUserQuery(id);
  const [updateUser] = useUpdateUserMutation();
  const editor = useProfileEditor(
    ({ edits, version = 0, idempotencyKey }) =>
      outcomeOf(updateUser({ id, version, body: edits, idempotencyKey }).unwrap()),
    toRequestState(user),
  );
  return <ProfileView {...editor} onRetry={() => void user.refetch()} />;
}
