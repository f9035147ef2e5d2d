import type { ReactNode } from 'react';
import { ignoreNotFound, type Failure } from '@/client/failure';
import { createReducerContexts } from '@/state/hooks/reducer-contexts';
import { useNoticeDispatch } from '@/state/hooks/use-notices';
import type { Notice } from '@/state/notices';
import { latestVersion } from '@/state/page-cache';
import { isReading } from '@/state/request-cache';
import { useInvalidation } from '../requests/use-invalidation';
import { useOutbox } from '../requests/use-outbox';
import { useSend } from '../requests/use-send';
import { useReportedReducer } from '../use-reported-reducer';
import { INITIAL_USERS, usersReducer, type UsersAction, type UsersState } from './users-reducer';

const TOPICS = ['users'] as const;

const [Provide, useUsersState, useUsersDispatch] = createReducerContexts<UsersState, UsersAction>(
  'Users',
);

export { useUsersDispatch, useUsersState };

export function UsersProvider({ children }: { children: ReactNode }): ReactNode {
  const [state, dispatch] = useReportedReducer('users', usersReducer, INITIAL_USERS);
  const notify = useNoticeDispatch();
  const send = useSend();

  useInvalidation(TOPICS, isReading(state.pages, state.summary, state.profiles), dispatch);

  useOutbox(state.outbox, async (write) => {
    const { key, id, name } = write;
    function fail(change: Notice['change'], failure: Failure): void {
      dispatch({ type: 'writeFailed', key });
      notify({ type: 'raised', notice: { id: key, change, name, failure } });
    }

    if (write.kind === 'status') {
      const version = Math.max(write.version, latestVersion(state.pages, id));
      const body = { status: write.status };
      const { data, failure } = await send(({ api }) =>
        api('updateUser', { params: { id }, body, version, key }),
      );
      if (failure) fail('status', failure);
      else dispatch({ type: 'userSaved', key, user: data });
    } else {
      const { failure } = await send(({ api }) =>
        api('deleteUser', { params: { id }, key }).catch(ignoreNotFound),
      );
      if (failure) fail('deletion', failure);
      else dispatch({ type: 'userDeleted', key, id });
    }
  });

  return (
    <Provide state={state} dispatch={dispatch}>
      {children}
    </Provide>
  );
}
