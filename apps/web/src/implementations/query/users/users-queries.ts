import { removeEveryCopy, updateEveryCopy } from '@recipes/tanstack-query/update-every-copy';
import { queryOptions, type QueryClient } from '@tanstack/react-query';
import type { User, UserQuery } from '@state-lab/shared';
import type { Connection } from '@/client/connection';

const USER_PAGES = ['users', 'page'];

export const usersQuery = ({ api }: Connection, query: UserQuery) =>
  queryOptions({
    queryKey: [...USER_PAGES, query],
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

export function cacheUser(client: QueryClient, connection: Connection, saved: User): void {
  client.setQueryData(profileQuery(connection, saved.id).queryKey, saved);
  updateEveryCopy(client, USER_PAGES, saved);
}

export function uncacheUser(client: QueryClient, connection: Connection, id: number): void {
  client.removeQueries({ queryKey: profileQuery(connection, id).queryKey, type: 'inactive' });
  removeEveryCopy(client, USER_PAGES, id);
}
