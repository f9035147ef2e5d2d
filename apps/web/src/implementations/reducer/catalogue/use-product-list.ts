import { withoutSubtrees, type Product } from '@state-lab/shared';
import { useCallback, useMemo, useReducer } from 'react';
import type { Connection } from '@/client/connection';
import { useProductQuery } from '@/state/catalogue/use-product-query';
import type { Mode } from '@/state/pagination/list';
import type { ItemAction } from '@/state/pagination/records-reducer';
import { mapData } from '@/state/request';
import { useChanges } from '../changes/use-changes';
import { useList, useLists } from '../requests/lists-provider';
import { useFetch } from '../requests/use-fetch';

const fetchTree = async ({ api }: Connection, signal: AbortSignal) =>
  (await api('listCategories', { signal })).items;
const withId = (ids: number[], id: number) => [...ids, id];

export function useProductList(mode: Mode) {
  const { products: stores, pending } = useLists();
  const { request, refetch } = useFetch(fetchTree);
  // Until the tree is fetched again, it still has the categories that have been deleted.
  const [deleted, removeCategory] = useReducer(withId, []);
  const hidden = useMemo(
    () => [...deleted, ...pending.flatMap(({ type, id }) => (type === 'deletion' ? id : []))],
    [deleted, pending],
  );
  const categories = useMemo(
    () => mapData(request, (tree) => withoutSubtrees(tree, hidden)),
    [request, hidden],
  );
  const [query, onQueryChange] = useProductQuery(categories);
  const products = useList(stores[mode], {
    query,
    onPageChange: (page) => onQueryChange({ type: 'pageReached', page }),
  });

  // Each list has its own copies of the products, so both hear of every change.
  const [toNumbered, toCursor] = [stores.numbered.dispatch, stores.cursor.dispatch];
  const dispatch = useCallback(
    (action: ItemAction<Product, number> | { type: 'invalidated' }) => {
      toNumbered(action);
      toCursor(action);
    },
    [toNumbered, toCursor],
  );
  const onRetry = useCallback(() => {
    refetch();
    dispatch({ type: 'invalidated' });
  }, [refetch, dispatch]);
  useChanges('catalogue', refetch);

  const filters = { categories, query, onQueryChange, onRetry };
  return { products, filters, dispatch, removeCategory };
}
