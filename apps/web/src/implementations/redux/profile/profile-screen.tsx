import type { ReactNode } from 'react';
import { useProfileEditor } from '@/state/hooks/use-profile-editor';
import { LOADING, withPlaceholder } from '@/state/request';
import { ProfileView } from '@/ui/profile/profile-view';
import { useAppDispatch, useAppSelector } from '../hooks';
import { useRead } from '../requests/use-read';
import { storeProfile } from '../users/users-commands';
import { userProfiles, usersRefreshRequested } from '../users/users-reads';
import { selectUser } from '../users/users-slice';

export function ProfileScreen({ id }: { id?: number }): ReactNode {
  // The key gives each user a machine of their own. Scenario: wrong-profile
  return id === undefined ? <NewProfile /> : <ExistingProfile key={id} id={id} />;
}

function NewProfile(): ReactNode {
  const dispatch = useAppDispatch();
  return <ProfileView {...useProfileEditor((save) => dispatch(storeProfile(save)))} />;
}

function ExistingProfile({ id }: { id: number }): ReactNode {
  const dispatch = useAppDispatch();
  const read = useRead(userProfiles, id);
  const user = useAppSelector((state) => selectUser(state, id));
  // A user that a list has already brought into the table shows at once.
  const known = withPlaceholder(LOADING, user);
  const request = read.status === 'error' ? { ...read, data: user } : known;
  const editor = useProfileEditor((save) => dispatch(storeProfile({ ...save, id })), request);
  return <ProfileView {...editor} onRetry={() => dispatch(usersRefreshRequested())} />;
}
