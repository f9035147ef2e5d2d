import { queryOptions } from '@tanstack/react-query';
import type { UserQuery } from '@state-lab/shared';
import type { Sync } from '@/sync/sync';
import { shareRows } from '../requests/pages';

export const userKeys = {
  all: ['users'],
  pages: ['users', 'page'],
  profiles: ['users', 'profile'],
} as const;

export const userQueries = {
  page: ({ api }: Sync, query: UserQuery) =>
    queryOptions({
      // The whole query is in the query key, so a late answer lands under its own search and no other.
      queryKey: [...userKeys.pages, query],
      // Using the signal lets Query abort a request that is no longer wanted.
      queryFn: async ({ client, signal }) =>
        shareRows(client, userKeys.pages, await api('listUsers', { query, signal })),
      structuralSharing: false,
    }),

  summary: ({ api }: Sync) =>
    queryOptions({
      queryKey: [...userKeys.all, 'summary'],
      queryFn: ({ signal }) => api('getUserSummary', { signal }),
    }),

  profile: ({ api }: Sync, id: number) =>
    queryOptions({
      queryKey: [...userKeys.profiles, id],
      queryFn: ({ signal }) => api('getUser', { params: { id }, signal }),
    }),
};
