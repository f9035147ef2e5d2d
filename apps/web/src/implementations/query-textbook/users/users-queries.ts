import { queryOptions } from '@tanstack/react-query';
import type { UserQuery } from '@state-lab/shared';
import type { Connection } from '@/client/connection';

export const usersQuery = ({ api }: Connection, query: UserQuery) =>
  queryOptions({
    queryKey: ['users', 'page', query],
    queryFn: ({ signal }) => api('listUsers', { query, signal }),
  });

export const summaryQuery = ({ api }: Connection) =>
  queryOptions({
    queryKey: ['users', 'summary'],
    queryFn: ({ signal }) => api('getUserSummary', { signal }),
  });

export const profileQuery = ({ api }: Connection, id: number) =>
  queryOptions({
    queryKey: ['users', 'profile', id],
    queryFn: ({ signal }) => api('getUser', { params: { id }, signal }),
  });
