// The lists and the pending changes live above the screens, so that they outlive them.
import { usePendingChanges } from '@recipes/react/take-back-one';
import type { Order, Product, ProductQuery, Status, User, UserQuery } from '@state-lab/shared';
import type { ReactNode } from 'react';
import { useEnvironment } from '@/implementations/environment';
import { createRequiredContext } from '@/state/hooks/required-context';
import { fetchProducts } from '@/state/catalogue/product-list';
import { useListStore, useShownList } from '@/state/pagination/use-list';
import { useStaleAfter } from '@/sync/with-guards';
import { useChanges } from '../changes/use-changes';
import { useInspector } from './use-inspector'; // Lab only

export type Change =
  | { type: 'status'; id: number; status: Status }
  | { type: 'userDeletion' | 'deletion'; id: number };

const idOf = ({ id }: { id: number }) => id;

function useListStores() {
  const { api, cartId } = useEnvironment().connection;
  const users = useListStore<UserQuery, User, number>({
    fetchPage: (query, { signal }) => api('listUsers', { query, signal }),
    idOf,
  });
  const numbered = useListStore<ProductQuery, Product, number>({
    fetchPage: (query, request) => fetchProducts(api, query, request),
    idOf,
  });
  const cursor = useListStore<ProductQuery, Product, number>({
    mode: 'cursor',
    fetchPage: (query, request) => fetchProducts(api, query, request),
    idOf,
  });
  const orders = useListStore<object, Order, number>({
    fetchPage: (query, { signal }) => api('listOrders', { params: { cartId }, query, signal }),
    idOf,
  });
  const [pending, track] = usePendingChanges<Change>();

  useChanges('users', () => users.dispatch({ type: 'invalidated' }));
  useChanges('catalogue', () => numbered.dispatch({ type: 'invalidated' }));
  useChanges('catalogue', () => cursor.dispatch({ type: 'invalidated' }));
  useChanges('orders', () => orders.dispatch({ type: 'invalidated' }));
  useInspector({ users, catalogue: numbered, shop: cursor, orders }, pending); // Lab only

  return { users, products: { numbered, cursor }, orders, pending, track };
}

const [ListsContext, useLists] = createRequiredContext<ReturnType<typeof useListStores>>('Lists');

export { useLists };

export function ListsProvider({ children }: { children: ReactNode }): ReactNode {
  return <ListsContext value={useListStores()}>{children}</ListsContext>;
}

export const useList: typeof useShownList = (store, options) =>
  useShownList(store, { staleAfter: useStaleAfter(), ...options });
