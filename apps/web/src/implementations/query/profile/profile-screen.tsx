import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import type { ProfileSave } from '@/client/writes';
import { useEnvironment } from '@/implementations/environment';
import { useProfileEditor } from '@/state/hooks/use-profile-editor';
import { ProfileView } from '@/ui/profile/profile-view';
import { useInvalidate } from '../requests/use-invalidate';
import { toRequestState } from '../requests/view-states';
import { cacheUser, profileQuery } from '../users/users-queries';

export function ProfileScreen({ id }: { id?: number }): ReactNode {
  return id === undefined ? <NewProfile /> : <ExistingProfile key={id} id={id} />;
}

function NewProfile(): ReactNode {
  const { api } = useEnvironment().connection;
  const { mutateAsync } = useMutation({
    mutationFn: ({ fields, version, idempotencyKey, draftId }: ProfileSave) =>
      api('createUser', { body: fields, version, idempotencyKey, draftId }),
    onSuccess: useInvalidate('users'),
  });
  return <ProfileView {...useProfileEditor((save) => outcomeOf(mutateAsync(save)))} />;
}

function ExistingProfile({ id }: { id: number }): ReactNode {
  const { connection } = useEnvironment();
  const client = useQueryClient();
  const user = useQuery(profileQuery(connection, id));
  const { mutateAsync } = useMutation({
    mutationFn: ({ edits, version, idempotencyKey }: ProfileSave) =>
      connection.api('updateUser', { params: { id }, body: edits, version, idempotencyKey }),
    onSuccess: (saved) => cacheUser(client, connection, saved),
    onSettled: useInvalidate('users'),
  });
  const editor = useProfileEditor((save) => outcomeOf(mutateAsync(save)), toRequestState(user));
  return <ProfileView {...editor} onRetry={() => void user.refetch()} />;
}
