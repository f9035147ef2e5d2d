// The floor for click-to-paint: the same views over `useState`, with no network, cache or URL.
import { summarize, userQuerySchema, type Status, type User } from '@state-lab/shared';
import { sampleUsers } from '@state-lab/shared/sample-data';
import { memo, useCallback, useReducer, useState, type ReactNode } from 'react';
import type { ProviderProps } from '@/implementations/environment';
import { fromSearch } from '@/state/list-url';
import { userList } from '@/state/users/user-list';
import { byName } from '@/ui/format';
import { UserRowView } from '@/ui/users/user-row-view';
import { UsersView } from '@/ui/users/users-view';

const USERS: User[] = byName(
  sampleUsers().map((user, index) => ({ ...user, id: index + 1, version: 1 })),
);
const SUMMARY = {
  status: 'loaded',
  data: summarize(USERS.map((user) => ({ ...user, count: 1 }))),
} as const;

const Nothing = (): null => null;

export {
  Nothing as CartCount,
  Nothing as CatalogueScreen,
  Nothing as ProfileScreen,
  Nothing as ShopScreen,
};

export const Provider = ({ children }: ProviderProps): ReactNode => children;

export function UsersScreen(): ReactNode {
  const [users, setUsers] = useState(USERS);
  const [query, changeQuery] = useReducer(userList.reducer, location.search, (search) =>
    fromSearch(userQuerySchema, search),
  );
  const items = users.slice((query.page - 1) * query.pageSize, query.page * query.pageSize);
  const setStatus = useCallback(
    (id: number, status: Status) =>
      setUsers((all) => all.map((user) => (user.id === id ? { ...user, status } : user))),
    [],
  );

  return (
    <UsersView
      query={query}
      page={{ status: 'loaded', data: { items, total: users.length } }}
      summary={SUMMARY}
      renderRow={(user) => <Row key={user.id} user={user} setStatus={setStatus} />}
      onQueryChange={changeQuery}
      onRefresh={Nothing}
    />
  );
}

const Row = memo(function Row({
  user,
  setStatus,
}: {
  user: User;
  setStatus: (id: number, status: Status) => void;
}): ReactNode {
  return (
    <UserRowView
      user={user}
      isDeleting={false}
      onStatusChange={(status) => setStatus(user.id, status)}
      onDelete={Nothing}
    />
  );
});
