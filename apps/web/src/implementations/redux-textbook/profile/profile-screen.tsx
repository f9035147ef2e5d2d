import { useEffect, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { useProfileEditor } from '@/state/hooks/use-profile-editor';
import { ProfileView } from '@/ui/profile/profile-view';
import { dataChanged } from '../changes/events';
import { useAppDispatch, useAppSelector } from '../hooks';
import { toRequestState } from '../requests/thunks';
import {
  fetchUser,
  saveProfile,
  selectProfileRequest,
  selectUserById,
  selectUserRefetches,
} from '../users/users-slice';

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
  const request = useAppSelector(selectProfileRequest);
  const refetches = useAppSelector(selectUserRefetches);

  useEffect(() => {
    const fetching = dispatch(fetchUser(id));
    return () => fetching.abort();
  }, [dispatch, id, refetches]);

  const editor = useProfileEditor(
    (save) => outcomeOf(dispatch(saveProfile({ ...save, id })).unwrap()),
    toRequestState({ ...request, data: user }, { isOutdated: request.id !== id }),
  );
  return <ProfileView {...editor} onRetry={() => dispatch(dataChanged('users'))} />;
}
