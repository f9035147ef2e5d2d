import type { Dispatch } from 'react';
import { ignoreNotFound } from '@/client/failure';
import { sendProfile } from '@/client/profile-request';
import { useNotify } from '@/state/hooks/use-notices';
import { latestVersion } from '@/state/page-cache';
import { useOutbox } from '../requests/use-outbox';
import { useSend } from '../requests/use-send';
import type { UsersAction, UsersState, UserWrite } from './users-reducer';

type WriteOf<Kind> = Extract<UserWrite, { kind: Kind }>;

/** Sends what is in the users' outbox. */
export function useUsersWrites(state: UsersState, dispatch: Dispatch<UsersAction>): void {
  const notify = useNotify();
  const send = useSend();

  async function saveStatus(write: WriteOf<'status'>): Promise<void> {
    const { key, id, name, status } = write;
    const version = Math.max(write.version, latestVersion(state.pages, id));
    const { data, failure } = await send(({ api }) =>
      api('updateUser', { params: { id }, body: { status }, version, key }),
    );
    if (!failure) return dispatch({ type: 'userSaved', key, user: data });

    dispatch({ type: 'writeFailed', key });
    notify({ id: key, change: 'status', name, failure });
  }

  async function deleteUser({ key, id, name }: WriteOf<'deletion'>): Promise<void> {
    const { failure } = await send(({ api }) =>
      api('deleteUser', { params: { id }, key }).catch(ignoreNotFound),
    );
    if (!failure) return dispatch({ type: 'userDeleted', key, id });

    dispatch({ type: 'writeFailed', key });
    notify({ id: key, change: 'deletion', name, failure });
  }

  async function saveProfile(write: WriteOf<'profile'>): Promise<void> {
    const { key, onSettled } = write;
    const outcome = await send((connection) => sendProfile(connection, write));
    dispatch(
      outcome.failure
        ? { type: 'writeFailed', key }
        : { type: 'userSaved', key, user: outcome.data },
    );
    onSettled(outcome);
  }

  useOutbox(state.outbox, (write) => {
    if (write.kind === 'status') return saveStatus(write);
    return write.kind === 'deletion' ? deleteUser(write) : saveProfile(write);
  });
}
