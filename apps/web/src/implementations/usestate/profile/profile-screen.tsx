import { useCallback, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { useEnvironment } from '@/implementations/environment';
import { useProfileEditor } from '@/state/hooks/use-profile-editor';
import { ProfileView } from '@/ui/profile/profile-view';
import { useChanges } from '../changes/use-changes';
import { useFetch } from '../requests/use-fetch';

export function ProfileScreen({ id }: { id?: number }): ReactNode {
  return id === undefined ? <NewProfile /> : <ExistingProfile key={id} id={id} />;
}

function NewProfile(): ReactNode {
  const { api } = useEnvironment().connection;
  return (
    <ProfileView
      {...useProfileEditor(({ fields }) => outcomeOf(api('createUser', { body: fields })))}
    />
  );
}

function ExistingProfile({ id }: { id: number }): ReactNode {
  const { api } = useEnvironment().connection;
  const user = useFetch(useCallback(() => api('getUser', { params: { id } }), [api, id]));
  useChanges('users', user.refetch);
  const editor = useProfileEditor(
    ({ edits, version }) => outcomeOf(api('updateUser', { params: { id }, body: edits, version })),
    user.request,
  );
  return <ProfileView {...editor} onRetry={user.refetch} />;
}
