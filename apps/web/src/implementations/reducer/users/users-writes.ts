import type { Dispatch } from 'react';
import { outcomeOf } from '@/client/failure';
import { useWriteGuard } from '@/state/hooks/use-leave-guard';
import { useReportFailure } from '@/state/hooks/use-notices';
import { ignoreNotFound, sendProfile, sendUserUpdate } from '@/sync/requests';
import { useSync } from '@/sync/sync-provider';
import { useOutbox } from '../requests/use-outbox';
import type { UsersAction, UsersState, UserWrite } from './users-reducer';

type WriteOf<Kind> = Extract<UserWrite, { kind: Kind }>;

/** Sends what is in the users' outbox. */
export function useUsersWrites(state: UsersState, dispatch: Dispatch<UsersAction>): void {
  const reportFailure = useReportFailure();
  const sync = useSync();

  async function saveStatus(write: WriteOf<'status'>): Promise<void> {
    const { idempotencyKey, status } = write;
    const { data, failure } = await outcomeOf(
      sendUserUpdate(sync, { ...write, fields: { status } }),
    );
    if (!failure) return dispatch({ type: 'userSaved', idempotencyKey, user: data });

    dispatch({ type: 'writeFailed', idempotencyKey });
    reportFailure('status', write, failure);
  }

  async function deleteUser({ idempotencyKey, id, name }: WriteOf<'deletion'>): Promise<void> {
    const { failure } = await outcomeOf(
      sync.api('deleteUser', { params: { id }, idempotencyKey }).catch(ignoreNotFound),
    );
    if (!failure) return dispatch({ type: 'userDeleted', idempotencyKey, id });

    dispatch({ type: 'writeFailed', idempotencyKey });
    reportFailure('userDeletion', { id, name }, failure);
  }

  async function saveProfile(write: WriteOf<'profile'>): Promise<void> {
    const { idempotencyKey, onSettled } = write;
    const outcome = await outcomeOf(sendProfile(sync, write));
    dispatch(
      outcome.failure
        ? { type: 'writeFailed', idempotencyKey }
        : { type: 'userSaved', idempotencyKey, user: outcome.data },
    );
    onSettled(outcome);
  }

  // Scenario: reload-unsent
  useWriteGuard(state.outbox.length > 0);
  useOutbox(state.outbox, (write) => {
    if (write.kind === 'status') return saveStatus(write);
    return write.kind === 'deletion' ? deleteUser(write) : saveProfile(write);
  });
}
