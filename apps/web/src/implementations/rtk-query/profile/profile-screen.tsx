import type { ReactNode } from 'react';
import { useProfileEditor } from '@/state/hooks/use-profile-editor';
import { ProfileView } from '@/ui/profile/profile-view';
import { useAppDispatch } from '../hooks';
import { toRequestState, useMaxAge } from '../requests/view-states';
import { storeProfile, useGetUserQuery } from '../users/users-api';

export function ProfileScreen({ id }: { id?: number }): ReactNode {
  // React's key gives each user a form of their own. Scenario: wrong-profile
  return id === undefined ? <NewProfile /> : <ExistingProfile key={id} id={id} />;
}

function NewProfile(): ReactNode {
  const dispatch = useAppDispatch();
  return <ProfileView {...useProfileEditor((save) => dispatch(storeProfile(save)))} />;
}

function ExistingProfile({ id }: { id: number }): ReactNode {
  const dispatch = useAppDispatch();
  const user = useGetUserQuery(id, useMaxAge());
  const editor = useProfileEditor(
    (save) => dispatch(storeProfile({ ...save, id })),
    toRequestState(user),
  );
  return <ProfileView {...editor} onRetry={() => void user.refetch()} />;
}
