import type { ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { useProfileEditor } from '@/state/hooks/use-profile-editor';
import { ProfileView } from '@/ui/profile/profile-view';
import { dataChanged } from '../changes/events';
import { useAppDispatch, useAppSelector } from '../hooks';
import { toRequestState, useFetch } from '../requests/use-fetch';
import { changesUsers, fetchUser, saveProfile, selectUserById } from '../users/users-slice';

export function ProfileScreen({ id }: { id?: number }): ReactNode {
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
  const request = useFetch(fetchUser, id, changesUsers);
  const editor = useProfileEditor(
    (save) => outcomeOf(dispatch(saveProfile({ ...save, id })).unwrap()),
    // A user that a list has already brought into the table shows at once.
    toRequestState(request, user),
  );
  return <ProfileView {...editor} onRetry={() => dispatch(dataChanged('users'))} />;
}
