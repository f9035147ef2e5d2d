import type { User, UserQuery, UserSummary } from '@state-lab/shared';
import type { ReactNode } from 'react';
import { createReducerContexts } from '@/state/hooks/reducer-contexts';
import { useSync } from '@/sync/sync-provider';
import { useInvalidation } from '../changes/use-invalidation';
import { outboxReducer, type OutboxAction } from '../requests/outbox';
import { invalidateAll, isFetching, useCache, type Cache } from '../requests/use-cache';
import { useReportedReducer } from '../use-reported-reducer';
import { useUsersWrites, type UserWrite } from './users-writes';

interface UsersState {
  pages: Cache<User>;
  profiles: Cache<User>;
  summary: Cache<UserSummary & { id: number }>;
  outbox: UserWrite[];
  invalidate: () => void;
}

const TOPICS = ['users'] as const;

const [Provide, useUsersState, useUsersDispatch] = createReducerContexts<
  UsersState,
  OutboxAction<UserWrite>
>('Users');

export { useUsersDispatch, useUsersState };

export function UsersProvider({ children }: { children: ReactNode }): ReactNode {
  const { api } = useSync();
  const pages = useCache('users', {
    fetchPage: (query: UserQuery, { signal }) => api('listUsers', { query, signal }),
  });
  const profiles = useCache('profiles', {
    fetchPage: async ({ id }: { id: number }, { signal }) => ({
      items: [await api('getUser', { params: { id }, signal })],
    }),
  });
  const summary = useCache('summary', {
    fetchPage: async (_, { signal }) => ({
      items: [{ id: 0, ...(await api('getUserSummary', { signal })) }],
    }),
  });
  const invalidate = () => invalidateAll(pages, profiles, summary);
  useInvalidation(TOPICS, isFetching(pages, profiles, summary), invalidate);

  const [outbox, dispatch] = useReportedReducer('userWrites', outboxReducer<UserWrite>, []);
  useUsersWrites(outbox, (idempotencyKey, change) => {
    dispatch({ type: 'settled', idempotencyKey });
    if (change) for (const cache of [pages, profiles]) cache.dispatch(change);
    // A write that failed invalidates too, since it may have reached the server all the same.
    invalidate();
  });

  return (
    <Provide state={{ pages, profiles, summary, outbox, invalidate }} dispatch={dispatch}>
      {children}
    </Provide>
  );
}
