import type { Status, User, UserSummary } from '@state-lab/shared';
import type { Outcome } from '@/client/failure';
import { cacheKeyOf } from '@/state/request';
import type { ProfileWrite } from '@/sync/requests';
import { CACHE_LIMIT } from '@/sync/sync';
import { outboxReducer, type Write } from '../requests/outbox';
import {
  createPageCacheReducer,
  type PageCache,
  type PageCacheAction,
} from '../requests/page-cache';
import { newest } from '@/sync/versions';
import {
  createRequestCacheReducer,
  EMPTY_CACHE,
  updateAll,
  without,
  type RequestCache,
  type RequestCacheAction,
} from '../requests/request-cache';
import { withPart } from '../requests/with-part';

type UserChange =
  | { kind: 'status'; id: number; name: string; status: Status; version: number }
  | { kind: 'deletion'; id: number; name: string }
  | ({ kind: 'profile'; onSettled: (outcome: Outcome<User>) => void } & ProfileWrite);

export type UserWrite = Write & UserChange;

export interface UsersState {
  pages: PageCache<User>;
  summary: RequestCache<UserSummary>;
  profiles: RequestCache<User>;
  outbox: UserWrite[];
}

export type UsersAction =
  | { type: 'pages'; action: PageCacheAction<User> }
  | { type: 'summary'; action: RequestCacheAction<UserSummary> }
  | { type: 'profiles'; action: RequestCacheAction<User> }
  | { type: 'invalidated' }
  | { type: 'writeQueued'; write: UserWrite }
  | { type: 'writeFailed'; idempotencyKey: string }
  | { type: 'userSaved'; idempotencyKey: string; user: User }
  | { type: 'userDeleted'; idempotencyKey: string; id: number };

export const INITIAL_USERS: UsersState = {
  pages: EMPTY_CACHE,
  summary: EMPTY_CACHE,
  profiles: EMPTY_CACHE,
  outbox: [],
};

// Scenario: revisit
const pagesReducer = createPageCacheReducer<User>({ limit: CACHE_LIMIT });
const summaryReducer = createRequestCacheReducer<UserSummary>({ limit: 1 });
const profilesReducer = createRequestCacheReducer<User>({ limit: CACHE_LIMIT });

export function usersReducer(state: UsersState, action: UsersAction): UsersState {
  switch (action.type) {
    case 'pages':
      return withPart(state, 'pages', pagesReducer(state.pages, action.action));
    case 'summary':
      return withPart(state, 'summary', summaryReducer(state.summary, action.action));
    case 'profiles':
      return withPart(state, 'profiles', profilesReducer(state.profiles, action.action));
    case 'invalidated':
      return {
        ...state,
        pages: pagesReducer(state.pages, action),
        summary: summaryReducer(state.summary, action),
        profiles: profilesReducer(state.profiles, action),
      };

    case 'writeQueued':
      return {
        ...state,
        outbox: outboxReducer(state.outbox, { type: 'queued', write: action.write }),
      };
    case 'writeFailed':
      return settle(state, action.idempotencyKey);
    case 'userSaved': {
      const { user } = action;
      const pages = pagesReducer(state.pages, { type: 'recordSaved', record: user });
      const profiles = updateAll(state.profiles, (cached) =>
        cached.id === user.id ? newest(cached, user) : cached,
      );
      return settle({ ...state, pages, profiles }, action.idempotencyKey);
    }
    case 'userDeleted': {
      const pages = pagesReducer(state.pages, { type: 'recordDeleted', id: action.id });
      const profiles = without(state.profiles, cacheKeyOf(action.id));
      return settle({ ...state, pages, profiles }, action.idempotencyKey);
    }
  }
}

/** A write that failed invalidates too, since it may have reached the server all the same. */
function settle(state: UsersState, idempotencyKey: string): UsersState {
  const outbox = outboxReducer(state.outbox, { type: 'settled', idempotencyKey });
  return usersReducer({ ...state, outbox }, { type: 'invalidated' });
}

export const pendingStatusOf = (outbox: UserWrite[], id: number): Status | undefined =>
  outbox.filter((write) => write.kind === 'status').findLast((write) => write.id === id)?.status;

export const isDeleting = (outbox: UserWrite[], id: number): boolean =>
  outbox.some((write) => write.kind === 'deletion' && write.id === id);
