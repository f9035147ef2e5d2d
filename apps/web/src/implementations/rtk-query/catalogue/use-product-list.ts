import { withoutSubtrees, type Product } from '@state-lab/shared';
import { useMemo } from 'react';
import { useDispatch } from 'react-redux';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { useProductQuery } from '@/state/catalogue/use-product-query';
import { mapData } from '@/state/request';
import type { ProductFilters, ProductList } from '@/ui/catalogue/product-list';
import { useMaxAge, usePage } from '../requests/freshness';
import { usePending } from '../requests/pending';
import { toRequestState } from '../requests/view-states';
import { catalogueApi, useListCategoriesQuery, useListProductsQuery } from './catalogue-api';

export function useProductFilters(): ProductFilters {
  const dispatch = useDispatch();
  const request = useListCategoriesQuery();
  const pending = usePending();
  const tree = useMemo(() => {
    const deleting = pending.flatMap(({ change }) => (change.type === 'deletion' ? change.id : []));
    return withoutSubtrees(request.data ?? [], deleting);
  }, [request.data, pending]);
  const categories = mapData(toRequestState(request), () => tree);
  const [query, onQueryChange] = useProductQuery(categories);
  const onRetry = () => dispatch(catalogueApi.util.invalidateTags(['Category', 'Product']));
  return { categories, query, onQueryChange, onRetry };
}

export function useProductList(): ProductList<Product> {
  const filters = useProductFilters();
  const page = usePage(useListProductsQuery(filters.query, useMaxAge()), 'Product');
  usePageClamp(filters.query, page, filters.onQueryChange);
  return { ...filters, page };
}
