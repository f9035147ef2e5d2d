import type { User } from '@state-lab/shared';
import { useCallback, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { useEnvironment } from '@/implementations/environment';
import { useProfileEditor } from '@/state/hooks/use-profile-editor';
import { ProfileView } from '@/ui/profile/profile-view';
import { useChanges } from '../changes/use-changes';
import { useLists } from '../requests/lists-provider';
import { useFetch } from '../requests/use-fetch';

export function ProfileScreen({ id }: { id?: number }): ReactNode {
  return id === undefined ? <NewProfile /> : <ExistingProfile key={id} id={id} />;
}

/** Every cached page shows the saved user at once. */
function useOnSaved(): (item: User) => void {
  const { dispatch } = useLists().users;
  return (item) => {
    dispatch({ type: 'itemSaved', item });
    dispatch({ type: 'invalidated' });
  };
}

function NewProfile(): ReactNode {
  const { api } = useEnvironment().connection;
  const onSaved = useOnSaved();
  return (
    <ProfileView
      {...useProfileEditor(({ fields, version, idempotencyKey, draftId }) =>
        outcomeOf(
          api('createUser', { body: fields, version, idempotencyKey, draftId }).then(onSaved),
        ),
      )}
    />
  );
}

function ExistingProfile({ id }: { id: number }): ReactNode {
  const { api } = useEnvironment().connection;
  const onSaved = useOnSaved();
  const user = useFetch(
    useCallback(
      (_: unknown, signal: AbortSignal) => api('getUser', { params: { id }, signal }),
      [api, id],
    ),
  );
  useChanges('users', user.refetch);
  const editor = useProfileEditor(
    ({ edits, version, idempotencyKey }) =>
      outcomeOf(
        api('updateUser', { params: { id }, body: edits, version, idempotencyKey }).then(onSaved),
      ),
    user.request,
  );
  return <ProfileView {...editor} onRetry={user.refetch} />;
}
