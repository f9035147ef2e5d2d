import { useMutation, useQueryClient, type QueryClient } from '@tanstack/react-query';
import type { Status, User } from '@state-lab/shared';
import { outcomeOf } from '@/client/failure';
import type { ProfileSave } from '@/client/writes';
import type { StoreProfile } from '@/state/hooks/use-profile-editor';
import { useReportFailure } from '@/state/hooks/use-notices';
import { ignoreNotFound, sendProfile, sendUserUpdate } from '@/sync/requests';
import type { Sync } from '@/sync/sync';
import { useSync } from '@/sync/sync-provider';
import { newest } from '@/sync/versions';
import { invalidate } from '../requests/invalidate';
import { removeRow, replaceRow } from '../requests/pages';
import { usePending } from '../requests/use-pending';
import { userKeys, userQueries } from './users-queries';

// Each write invalidates however it ended, since one that failed may have reached the server. The
// refetch is not awaited, which would keep the write pending and hold up the next one.

interface StatusChange {
  user: User;
  status: Status;
}

const STATUS_CHANGE = ['statusChange'];
const DELETION = ['userDeletion'];

export const usePendingStatuses = (): StatusChange[] => usePending(STATUS_CHANGE);
export const usePendingDeletions = (): User[] => usePending(DELETION);

// Mutations in one scope run one at a time, in order. Scenario: own-conflict
const scopeOf = (id: number | undefined) => ({ id: `user/${id ?? 'new'}` });

export function useChangeStatus(id: number): (change: StatusChange) => void {
  const sync = useSync();
  const client = useQueryClient();
  const reportFailure = useReportFailure();
  return useMutation({
    mutationKey: STATUS_CHANGE,
    scope: scopeOf(id),
    mutationFn: ({ user: { version }, status }: StatusChange) =>
      sendUserUpdate(sync, { id, version, fields: { status } }),
    onSuccess: (saved) => cacheUser(client, sync, saved),
    onError: (error, { user }) => reportFailure('status', user, error),
    onSettled: () => void invalidate(client, userKeys.all),
  }).mutate;
}

export function useDeleteUser(id: number): (user: User) => void {
  const sync = useSync();
  const client = useQueryClient();
  const reportFailure = useReportFailure();
  return useMutation({
    mutationKey: DELETION,
    scope: scopeOf(id),
    mutationFn: (user: User) =>
      sync.api('deleteUser', { params: { id: user.id } }).catch(ignoreNotFound),
    onSuccess() {
      removeRow(client, userKeys.pages, id);
      client.removeQueries({ queryKey: userQueries.profile(sync, id).queryKey, type: 'inactive' });
    },
    onError: (error, user) => reportFailure('userDeletion', user, error),
    onSettled: () => void invalidate(client, userKeys.all),
  }).mutate;
}

export function useStoreProfile(id?: number): StoreProfile {
  const sync = useSync();
  const client = useQueryClient();
  const { mutateAsync } = useMutation({
    scope: scopeOf(id),
    mutationFn: (save: ProfileSave) => sendProfile(sync, { ...save, id }),
    onSuccess: (saved) => cacheUser(client, sync, saved),
    onSettled: () => void invalidate(client, userKeys.all),
  });
  return (save) => outcomeOf(mutateAsync(save));
}

function cacheUser(client: QueryClient, sync: Sync, user: User): void {
  client.setQueryData(userQueries.profile(sync, user.id).queryKey, (cached) =>
    newest(cached, user),
  );
  replaceRow(client, userKeys.pages, user);
}
