import { useMutation, useQueryClient, type QueryClient } from '@tanstack/react-query';
import type { Status, User } from '@state-lab/shared';
import type { Connection } from '@/client/connection';
import { ignoreNotFound, outcomeOf, toFailure } from '@/client/failure';
import { sendProfile } from '@/client/profile-request';
import { randomId } from '@/client/random-id';
import { useEnvironment } from '@/implementations/environment';
import type { ProfileSave, StoreProfile } from '@/state/hooks/profile-parts';
import { useNotify } from '@/state/hooks/use-notices';
import type { Notice } from '@/state/notices';
import { newest } from '@/state/records';
import { invalidate } from '../requests/invalidate';
import { once } from '../requests/once';
import { cachedRows, removeRow, replaceRow } from '../requests/pages';
import { usePending } from '../requests/use-pending';
import { userKeys, userQueries } from './users-queries';

interface UserWrite {
  key: string;
  id: number;
  name: string;
}

interface StatusWrite extends UserWrite {
  status: Status;
  readVersion: () => number;
}

const STATUS_CHANGE = ['users', 'status'];
const DELETION = ['users', 'deletion'];

export const usePendingStatuses = (): StatusWrite[] => usePending(STATUS_CHANGE);
export const usePendingDeletions = (): UserWrite[] => usePending(DELETION);

/** The options that every write from a user's row shares. */
function useRowWrite(id: number, change: Notice['change']) {
  const client = useQueryClient();
  const notify = useNotify();
  return {
    // Mutations in one scope run one at a time, in order. Scenario: status-twice
    scope: { id: `user/${id}` },
    onError: (error: Error, { key, name }: UserWrite) =>
      notify({ id: key, change, name, failure: toFailure(error) }),
    // A write that failed may have reached the server all the same. The refetch is not awaited,
    // which would keep the write pending and hold up the next one.
    onSettled: () => void invalidate(client, userKeys.all),
  };
}

export function useChangeStatus(user: User): (status: Status) => void {
  const { connection } = useEnvironment();
  const client = useQueryClient();
  const { mutate } = useMutation({
    ...useRowWrite(user.id, 'status'),
    mutationKey: STATUS_CHANGE,
    mutationFn: ({ key, id, status, readVersion }: StatusWrite) =>
      connection.api('updateUser', {
        params: { id },
        body: { status },
        version: readVersion(),
        key,
      }),
    onSuccess: (saved) => cacheUser(client, connection, saved),
  });

  return (status) => {
    const readVersion = once(() => latestVersion(client, connection, user));
    mutate({ key: randomId(), id: user.id, name: user.name, status, readVersion });
  };
}

export function useRemoveUser({ id, name }: User): () => void {
  const { api } = useEnvironment().connection;
  const client = useQueryClient();
  const { mutate } = useMutation({
    ...useRowWrite(id, 'deletion'),
    mutationKey: DELETION,
    mutationFn: ({ key }: UserWrite) =>
      api('deleteUser', { params: { id }, key }).catch(ignoreNotFound),
    onSuccess: () => removeRow(client, userKeys.pages, id),
  });
  return () => mutate({ key: randomId(), id, name });
}

export function useStoreProfile(id?: number): StoreProfile {
  const { connection } = useEnvironment();
  const client = useQueryClient();
  const { mutateAsync } = useMutation({
    scope: { id: `user/${id ?? 'new'}` },
    mutationFn: (save: ProfileSave) => sendProfile(connection, { ...save, id }),
    onSuccess: (saved) => cacheUser(client, connection, saved),
    onSettled: () => void invalidate(client, userKeys.all),
  });
  return (save) => outcomeOf(mutateAsync(save));
}

function cacheUser(client: QueryClient, connection: Connection, user: User): void {
  client.setQueryData(userQueries.profile(connection, user.id).queryKey, (held) =>
    newest(held, user),
  );
  replaceRow(client, userKeys.pages, user);
}

function latestVersion(client: QueryClient, connection: Connection, { id, version }: User): number {
  const profile = client.getQueryData(userQueries.profile(connection, id).queryKey);
  const listed = cachedRows<User>(client, userKeys.pages).filter((user) => user.id === id);
  return Math.max(version, profile?.version ?? 0, ...listed.map((user) => user.version));
}
