import type { ReactNode } from 'react';
import type { StoreProfile } from '@/state/hooks/profile-parts';
import { useProfileEditor } from '@/state/hooks/use-profile-editor';
import { ProfileView } from '@/ui/profile/profile-view';
import { useFetch } from '../requests/use-fetch';
import { useUsersDispatch, useUsersState } from '../users/users-provider';

export function ProfileScreen({ id }: { id?: number }): ReactNode {
  // React's key gives each user a form of their own. Scenario: wrong-profile
  return id === undefined ? <NewProfile /> : <ExistingProfile key={id} id={id} />;
}

function NewProfile(): ReactNode {
  return <ProfileView {...useProfileEditor(useStoreProfile())} />;
}

function ExistingProfile({ id }: { id: number }): ReactNode {
  const dispatch = useUsersDispatch();
  const user = useFetch({
    name: 'profiles',
    cache: useUsersState().profiles,
    dispatch: (action) => dispatch({ type: 'profiles', action }),
    input: id,
    fetch: ({ api }, signal) => api('getUser', { params: { id }, signal }),
  });
  const editor = useProfileEditor(useStoreProfile(id), user);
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
