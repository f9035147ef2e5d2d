import {
  MutationObserver,
  useMutation,
  useQueryClient,
  type MutationOptions,
  type QueryClient,
} from '@tanstack/react-query';
import type { Status, User } from '@state-lab/shared';
import type { Connection } from '@/client/connection';
import { ignoreNotFound, outcomeOf, toFailure } from '@/client/failure';
import { sendProfile, sendUserUpdate, type ProfileSave } from '@/client/user-requests';
import { randomId } from '@/client/random-id';
import { useEnvironment } from '@/implementations/environment';
import type { StoreProfile } from '@/state/hooks/profile-parts';
import { useNotify } from '@/state/hooks/use-notices';
import { noticeOf, type Notice } from '@/state/notices';
import { newest } from '@/state/records';
import { invalidate } from '../requests/invalidate';
import { removeRow, replaceRow } from '../requests/pages';
import { usePending } from '../requests/use-pending';
import { userKeys, userQueries } from './users-queries';

interface UserWrite {
  key: string;
  id: number;
  name: string;
}

interface StatusWrite extends UserWrite {
  status: Status;
  version: number;
}

const STATUS_CHANGE = ['users', 'status'];
const DELETION = ['users', 'deletion'];

export const usePendingStatuses = (): StatusWrite[] => usePending(STATUS_CHANGE);
export const usePendingDeletions = (): UserWrite[] => usePending(DELETION);

/**
 * A write from a user's row. `useMutation` has one scope, so each row would need its own, and
 * setting those up slows every page turn. This makes its observer only when there is a write.
 */
function useRowWrite<Write extends UserWrite, Result>(
  change: Notice['change'],
  options: MutationOptions<Result, Error, Write>,
): (write: Write) => void {
  const client = useQueryClient();
  const notify = useNotify();
  return (write) => {
    const observer = new MutationObserver(client, {
      ...options,
      // Mutations in one scope run one at a time, in order. Scenario: own-conflict
      scope: { id: `user/${write.id}` },
      onError: (error) => notify(noticeOf(change, write, toFailure(error))),
      // A write that failed may have reached the server all the same. The refetch is not awaited,
      // which would keep the write pending and hold up the next one.
      onSettled: () => void invalidate(client, userKeys.all),
    });
    // The cache keeps a mutation for as long as it is observed.
    const release = () => observer.reset();
    observer.mutate(write).then(release, release);
  };
}

export function useChangeStatus({ id, name, version }: User): (status: Status) => void {
  const { connection } = useEnvironment();
  const client = useQueryClient();
  const mutate = useRowWrite('status', {
    mutationKey: STATUS_CHANGE,
    mutationFn: (write: StatusWrite) =>
      sendUserUpdate(connection, { ...write, fields: { status: write.status } }),
    onSuccess: (saved) => cacheUser(client, connection, saved),
  });
  return (status) => mutate({ key: randomId(), id, name, status, version });
}

export function useRemoveUser({ id, name }: User): () => void {
  const { api } = useEnvironment().connection;
  const client = useQueryClient();
  const mutate = useRowWrite('userDeletion', {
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
