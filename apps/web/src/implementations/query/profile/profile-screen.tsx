import { useQuery, useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useSync } from '@/sync/sync-provider';
import { useProfileEditor } from '@/state/hooks/use-profile-editor';
import { ProfileView } from '@/ui/profile/profile-view';
import { invalidate } from '../requests/invalidate';
import { toRequestState } from '../requests/view-states';
import { useStoreProfile } from '../users/users-mutations';
import { userKeys, userQueries } from '../users/users-queries';

export function ProfileScreen({ id }: { id?: number }): ReactNode {
  // React's key gives each user a form of their own. Scenario: wrong-profile
  return id === undefined ? <NewProfile /> : <ExistingProfile key={id} id={id} />;
}

function NewProfile(): ReactNode {
  return <ProfileView {...useProfileEditor(useStoreProfile())} />;
}

function ExistingProfile({ id }: { id: number }): ReactNode {
  const client = useQueryClient();
  const request = toRequestState(useQuery(userQueries.profile(useSync(), id)));
  const editor = useProfileEditor(useStoreProfile(id), request);
  return <ProfileView {...editor} onRetry={() => void invalidate(client, userKeys.all)} />;
}
