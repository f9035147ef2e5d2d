import type { ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { useProfileEditor } from '@/state/hooks/use-profile-editor';
import { LOADING, withPlaceholder } from '@/state/request';
import { ProfileView } from '@/ui/profile/profile-view';
import { dataChanged } from '../changes/events';
import { useAppDispatch, useAppSelector } from '../hooks';
import { useRequest } from '../requests/use-request';
import { saveProfile, selectUserById, userProfiles } from '../users/users-slice';

export function ProfileScreen({ id }: { id?: number }): ReactNode {
  // React's key gives each user a form of their own. Scenario: wrong-profile
  return id === undefined ? <NewProfile /> : <ExistingProfile key={id} id={id} />;
}

function NewProfile(): ReactNode {
  const dispatch = useAppDispatch();
  const editor = useProfileEditor((save) => outcomeOf(dispatch(saveProfile(save)).unwrap()));
  return <ProfileView {...editor} />;
}

function ExistingProfile({ id }: { id: number }): ReactNode {
  const dispatch = useAppDispatch();
  const user = useAppSelector((state) => selectUserById(state, id));
  const request = useRequest(userProfiles, id);
  const editor = useProfileEditor(
    (save) => outcomeOf(dispatch(saveProfile({ ...save, id })).unwrap()),
    // A user that a list has already brought into the table shows at once.
    request.status === 'error' ? { ...request, data: user } : withPlaceholder(LOADING, user),
  );
  return <ProfileView {...editor} onRetry={() => dispatch(dataChanged('users'))} />;
}
