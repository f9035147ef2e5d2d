import type { Dispatch } from 'react';
import { ignoreNotFound } from '@/client/failure';
import { useNotify } from '@/state/hooks/use-notices';
import { latestVersion } from '@/state/page-cache';
import { useOutbox } from '../requests/use-outbox';
import { useSend } from '../requests/use-send';
import type { UsersAction, UsersState, UserWrite } from './users-reducer';

/** Sends what is in the users' outbox. */
export function useUsersWrites(state: UsersState, dispatch: Dispatch<UsersAction>): void {
  const notify = useNotify();
  const send = useSend();

  async function saveStatus(write: Extract<UserWrite, { kind: 'status' }>): Promise<void> {
    const { key, id, name, status } = write;
    const version = Math.max(write.version, latestVersion(state.pages, id));
    const { data, failure } = await send(({ api }) =>
      api('updateUser', { params: { id }, body: { status }, version, key }),
    );
    if (!failure) return dispatch({ type: 'userSaved', key, user: data });

    dispatch({ type: 'writeFailed', key });
    notify({ id: key, change: 'status', name, failure });
  }

  async function deleteUser({ key, id, name }: UserWrite): Promise<void> {
    const { failure } = await send(({ api }) =>
      api('deleteUser', { params: { id }, key }).catch(ignoreNotFound),
    );
    if (!failure) return dispatch({ type: 'userDeleted', key, id });

    dispatch({ type: 'writeFailed', key });
    notify({ id: key, change: 'deletion', name, failure });
  }

  useOutbox(state.outbox, (write) =>
    write.kind === 'status' ? saveStatus(write) : deleteUser(write),
  );
}
