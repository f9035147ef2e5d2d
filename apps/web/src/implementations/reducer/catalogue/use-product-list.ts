import { withoutSubtrees, type Category, type Product } from '@state-lab/shared';
import { useMemo } from 'react';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { useProductQuery } from '@/state/hooks/use-product-query';
import { dataOf, mapData, type Paged, type RequestState } from '@/state/request';
import type { ProductList } from '@/ui/lists/product-list';
import { usePagedList, useFetch } from '../requests/use-fetch';
import { useCatalogueDispatch, useCatalogueState } from './catalogue-provider';

function useCategories(): RequestState<Category[]> {
  const dispatch = useCatalogueDispatch();
  const { categories, deleting } = useCatalogueState();
  const request = useFetch({
    name: 'categories',
    cache: categories,
    dispatch: (action) => dispatch({ type: 'categories', action }),
    fetch: async ({ api }, signal) => (await api('listCategories', { signal })).items,
  });
  const confirmed = dataOf(request);
  const tree = useMemo(() => withoutSubtrees(confirmed ?? [], deleting), [confirmed, deleting]);
  return mapData(request, () => tree);
}

export function useProductList(): ProductList<Product> {
  const dispatch = useCatalogueDispatch();
  const categories = useCategories();
  const [query, onQueryChange] = useProductQuery(categories);
  const page = usePagedList<Paged<Product>>({
    name: 'productPages',
    cache: useCatalogueState().products,
    dispatch: (action) => dispatch({ type: 'products', action }),
    input: query,
    fetch: ({ api }, signal) => api('listProducts', { query, signal }),
  });
  usePageClamp(query, page, onQueryChange);
  return {
    categories,
    query,
    page,
    onQueryChange,
    onRetry: () => dispatch({ type: 'invalidated' }),
  };
}
