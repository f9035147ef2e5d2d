import { useQuery, useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useEnvironment } from '@/implementations/environment';
import { useProfileEditor } from '@/state/hooks/use-profile-editor';
import { ProfileView } from '@/ui/profile/profile-view';
import { invalidate } from '../requests/invalidate';
import { toRequestState } from '../requests/to-request-state';
import { useStoreProfile } from '../users/users-mutations';
import { userKeys, userQueries } from '../users/users-queries';

export function ProfileScreen({ id }: { id?: number }): ReactNode {
  // The key gives each user a machine of their own. Scenario: wrong-profile
  return id === undefined ? <NewProfile /> : <ExistingProfile key={id} id={id} />;
}

function NewProfile(): ReactNode {
  return <ProfileView {...useProfileEditor(useStoreProfile())} />;
}

function ExistingProfile({ id }: { id: number }): ReactNode {
  const client = useQueryClient();
  const request = toRequestState(useQuery(userQueries.profile(useEnvironment().connection, id)));
  const editor = useProfileEditor(useStoreProfile(id), request);
  return <ProfileView {...editor} onRetry={() => void invalidate(client, userKeys.all)} />;
}
