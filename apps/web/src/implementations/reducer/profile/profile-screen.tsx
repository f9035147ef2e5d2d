import type { ReactNode } from 'react';
import { sendProfile } from '@/client/profile-request';
import type { StoreProfile } from '@/state/hooks/profile-parts';
import { useProfileEditor } from '@/state/hooks/use-profile-editor';
import { ProfileView } from '@/ui/profile/profile-view';
import { useSend } from '../requests/use-send';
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

/** A form waits for its answer, so it goes around the outbox. Its version keeps it safe. */
function useStoreProfile(id?: number): StoreProfile {
  const dispatch = useUsersDispatch();
  const send = useSend();

  return async (save) => {
    const outcome = await send((connection) => sendProfile(connection, { ...save, id }));
    dispatch(
      outcome.data
        ? { type: 'userSaved', key: save.key, user: outcome.data }
        : { type: 'invalidated' },
    );
    return outcome;
  };
}
