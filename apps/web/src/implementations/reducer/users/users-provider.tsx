import type { ReactNode } from 'react';
import { createReducerContexts } from '@/state/hooks/reducer-contexts';
import { isFetching } from '../requests/request-cache';
import { useInvalidation } from '../changes/use-invalidation';
import { useReportedReducer } from '../use-reported-reducer';
import { INITIAL_USERS, usersReducer, type UsersAction, type UsersState } from './users-reducer';
import { useUsersWrites } from './users-writes';

const TOPICS = ['users'] as const;

const [Provide, useUsersState, useUsersDispatch] = createReducerContexts<UsersState, UsersAction>(
  'Users',
);

export { useUsersDispatch, useUsersState };

export function UsersProvider({ children }: { children: ReactNode }): ReactNode {
  const [state, dispatch] = useReportedReducer('users', usersReducer, INITIAL_USERS);
  useUsersWrites(state, dispatch);
  useInvalidation(TOPICS, isFetching(state.pages, state.summary, state.profiles), dispatch);
  return (
    <Provide state={state} dispatch={dispatch}>
      {children}
    </Provide>
  );
}
