import type { Category, Product, ProductQuery } from '@state-lab/shared';
import type { Paged, RequestState } from '@/state/request';
import { usePagedList, useRead } from '../requests/use-read';
import { useCatalogueDispatch, useCatalogueState } from './catalogue-provider';

export function useProductPage(query: ProductQuery): RequestState<Paged<Product>> {
  const dispatch = useCatalogueDispatch();
  return usePagedList<Paged<Product>>({
    cache: useCatalogueState().products,
    dispatch: (action) => dispatch({ type: 'products', action }),
    input: query,
    fetch: ({ api }, signal) => api('listProducts', { query, signal }),
  });
}

export function useCategories(): RequestState<Category[]> {
  const dispatch = useCatalogueDispatch();
  return useRead({
    cache: useCatalogueState().categories,
    dispatch: (action) => dispatch({ type: 'categories', action }),
    fetch: async ({ api }, signal) => (await api('listCategories', { signal })).items,
  });
}
