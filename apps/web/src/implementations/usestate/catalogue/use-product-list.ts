import { withoutSubtrees, type Product } from '@state-lab/shared';
import { useCallback, useMemo, useOptimistic, useReducer } from 'react';
import type { Connection } from '@/client/connection';
import { useEnvironment } from '@/implementations/environment';
import { useProductQuery } from '@/state/catalogue/use-product-query';
import { fetchProducts } from '@/state/catalogue/product-list';
import type { Mode } from '@/state/pagination/list';
import { useList } from '@/state/pagination/use-list';
import { mapData } from '@/state/request';
import { useChanges } from '../changes/use-changes';
import { useFetch } from '../requests/use-fetch';

const fetchTree = async ({ api }: Connection) => (await api('listCategories', {})).items;
const withId = (ids: number[], id: number) => [...ids, id];

export function useProductList(mode: Mode) {
  const { api } = useEnvironment().connection;
  const { request, refetch } = useFetch(fetchTree);
  // Until the tree is fetched again, it still has the categories that have been deleted.
  const [deleted, removeCategory] = useReducer(withId, []);
  const [hidden, hideCategory] = useOptimistic(deleted, withId);
  const categories = useMemo(
    () => mapData(request, (tree) => withoutSubtrees(tree, hidden)),
    [request, hidden],
  );
  const [query, onQueryChange] = useProductQuery(categories);
  const products = useList({
    mode,
    query,
    fetchPage: (pageQuery, request) => fetchProducts(api, pageQuery, request),
    idOf: (product: Product) => product.id,
    onPageChange: (page) => onQueryChange({ type: 'pageReached', page }),
  });

  const { dispatch } = products;
  const onRetry = useCallback(() => {
    refetch();
    dispatch({ type: 'invalidated' });
  }, [refetch, dispatch]);
  useChanges('catalogue', onRetry);

  const filters = { categories, query, onQueryChange, onRetry };
  return { products, filters, hideCategory, removeCategory };
}
