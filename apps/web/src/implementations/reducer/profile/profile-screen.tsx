import type { ReactNode } from 'react';
import { useProfileEditor, type StoreProfile } from '@/state/hooks/use-profile-editor';
import { ProfileView } from '@/ui/profile/profile-view';
import { useCachedRecord } from '../requests/use-cache';
import { useUsersDispatch, useUsersState } from '../users/users-provider';

export function ProfileScreen({ id }: { id?: number }): ReactNode {
  // React's key gives each user a form of their own. Scenario: wrong-profile
  return id === undefined ? <NewProfile /> : <ExistingProfile key={id} id={id} />;
}

function NewProfile(): ReactNode {
  return <ProfileView {...useProfileEditor(useStoreProfile())} />;
}

function ExistingProfile({ id }: { id: number }): ReactNode {
  const { profiles, invalidate } = useUsersState();
  const editor = useProfileEditor(useStoreProfile(id), useCachedRecord(profiles, { id }));
  return <ProfileView {...editor} onRetry={invalidate} />;
}

function useStoreProfile(id?: number): StoreProfile {
  const dispatch = useUsersDispatch();
  const queue = `user/${id ?? 'new'}`;
  return (save) =>
    new Promise((onSettled) =>
      dispatch({ type: 'queued', write: { ...save, kind: 'profile', id, queue, onSettled } }),
    );
}
