import type { Status, User } from '@state-lab/shared';
import { outcomeOf, type Outcome } from '@/client/failure';
import { useWriteGuard } from '@/state/hooks/use-leave-guard';
import { useReportFailure } from '@/state/hooks/use-notices';
import type { ItemAction } from '@/state/pagination/records-reducer';
import { ignoreNotFound, sendProfile, sendUserUpdate, type ProfileWrite } from '@/sync/requests';
import { useSync } from '@/sync/sync-provider';
import type { Write } from '../requests/outbox';
import { useOutbox } from '../requests/use-outbox';

type UserChange =
  | { kind: 'status'; id: number; name: string; status: Status; version: number }
  | { kind: 'deletion'; id: number; name: string }
  | ({ kind: 'profile'; onSettled: (outcome: Outcome<unknown>) => void } & ProfileWrite);

export type UserWrite = Write & UserChange;

export const pendingStatusOf = (outbox: UserWrite[], id: number): Status | undefined =>
  outbox.filter((write) => write.kind === 'status').findLast((write) => write.id === id)?.status;

export const isDeleting = (outbox: UserWrite[], id: number): boolean =>
  outbox.some((write) => write.kind === 'deletion' && write.id === id);

/** Sends what is in the users' outbox. A write that fails settles with no change. */
export function useUsersWrites(
  outbox: UserWrite[],
  settle: (idempotencyKey: string, change?: ItemAction<User, number>) => void,
): void {
  const reportFailure = useReportFailure();
  const sync = useSync();

  async function send(write: UserWrite): Promise<ItemAction<User, number>> {
    switch (write.kind) {
      case 'status': {
        const item = await sendUserUpdate(sync, { ...write, fields: { status: write.status } });
        return { type: 'itemSaved', item };
      }
      case 'profile':
        return { type: 'itemSaved', item: await sendProfile(sync, write) };
      case 'deletion': {
        const { id, idempotencyKey } = write;
        await sync.api('deleteUser', { params: { id }, idempotencyKey }).catch(ignoreNotFound);
        return { type: 'itemRemoved', id };
      }
    }
  }

  // Scenario: reload-unsent
  useWriteGuard(outbox.length > 0);
  useOutbox(outbox, async (write) => {
    const outcome = await outcomeOf(send(write));
    settle(write.idempotencyKey, outcome.data);
    if (write.kind === 'profile') write.onSettled(outcome);
    else if (outcome.failure) {
      reportFailure(write.kind === 'status' ? 'status' : 'userDeletion', write, outcome.failure);
    }
  });
}
