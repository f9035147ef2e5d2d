import type { ReactNode } from 'react';
import type { StoreProfile } from '@/state/hooks/profile-parts';
import { useProfileEditor } from '@/state/hooks/use-profile-editor';
import { ProfileView } from '@/ui/profile/profile-view';
import { useUsersDispatch } from '../users/users-provider';
import { useUser } from '../users/users-reads';

export function ProfileScreen({ id }: { id?: number }): ReactNode {
  // The key gives each user a machine of their own. Scenario: wrong-profile
  return id === undefined ? <NewProfile /> : <ExistingProfile key={id} id={id} />;
}

function NewProfile(): ReactNode {
  return <ProfileView {...useProfileEditor(useStoreProfile())} />;
}

function ExistingProfile({ id }: { id: number }): ReactNode {
  const dispatch = useUsersDispatch();
  const editor = useProfileEditor(useStoreProfile(id), useUser(id));
  return <ProfileView {...editor} onRetry={() => dispatch({ type: 'invalidated' })} />;
}

function useStoreProfile(id?: number): StoreProfile {
  const dispatch = useUsersDispatch();
  const queue = `user/${id ?? 'new'}`;
  return (save) =>
    new Promise((onSettled) =>
      dispatch({ type: 'writeQueued', write: { ...save, kind: 'profile', id, queue, onSettled } }),
    );
}
