import { withoutSubtrees, type Product } from '@state-lab/shared';
import { useMemo } from 'react';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { useProductQuery } from '@/state/hooks/use-product-query';
import { mapData } from '@/state/request';
import type { ProductFilters, ProductList } from '@/ui/lists/product-list';
import { useAppDispatch, useAppSelector } from '../hooks';
import { selectCategoryDeletions } from '../requests/pending-slice';
import { toRequestState, useMaxAge, usePage } from '../requests/view-states';
import { catalogueApi, useListCategoriesQuery, useListProductsQuery } from './catalogue-api';

export function useProductFilters(): ProductFilters {
  const dispatch = useAppDispatch();
  const confirmed = useListCategoriesQuery(undefined, useMaxAge());
  const deletions = useAppSelector(selectCategoryDeletions);
  const tree = useMemo(
    () =>
      withoutSubtrees(
        confirmed.data ?? [],
        deletions.map(({ id }) => id),
      ),
    [confirmed.data, deletions],
  );
  const categories = mapData(toRequestState(confirmed), () => tree);
  const [query, onQueryChange] = useProductQuery(categories);
  const onRetry = () => dispatch(catalogueApi.util.invalidateTags(['Categories', 'Products']));
  return { categories, query, onQueryChange, onRetry };
}

export function useProductList(): ProductList<Product> {
  const filters = useProductFilters();
  const page = usePage(useListProductsQuery(filters.query, useMaxAge()), 'Products');
  usePageClamp(filters.query, page, filters.onQueryChange);
  return { ...filters, page };
}
