import { keepPreviousData, useQuery, useQueryClient } from '@tanstack/react-query';
import { withoutSubtrees, type Category, type Product } from '@state-lab/shared';
import { useCallback } from 'react';
import { useSync } from '@/sync/sync-provider';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { useProductQuery } from '@/state/hooks/use-product-query';
import type { RequestState } from '@/state/request';
import type { ProductFilters, ProductList } from '@/ui/lists/product-list';
import { invalidate } from '../requests/invalidate';
import { toRequestState } from '../requests/view-states';
import { usePendingCategoryDeletions } from './catalogue-mutations';
import { catalogueKeys, catalogueQueries } from './catalogue-queries';

function useCategories(): RequestState<Category[]> {
  const sync = useSync();
  const deletions = usePendingCategoryDeletions();
  const select = useCallback(
    (tree: Category[]) =>
      withoutSubtrees(
        tree,
        deletions.map(({ id }) => id),
      ),
    [deletions],
  );
  return toRequestState(useQuery({ ...catalogueQueries.categories(sync), select }));
}

export function useProductFilters(): ProductFilters {
  const client = useQueryClient();
  const categories = useCategories();
  const [query, onQueryChange] = useProductQuery(categories);
  const onRetry = () => void invalidate(client, catalogueKeys.all);
  return { categories, query, onQueryChange, onRetry };
}

export function useProductList(): ProductList<Product> {
  const sync = useSync();
  const filters = useProductFilters();
  const page = toRequestState(
    useQuery({
      ...catalogueQueries.products(sync, filters.query),
      placeholderData: keepPreviousData,
    }),
  );
  usePageClamp(filters.query, page, filters.onQueryChange);
  return { ...filters, page };
}
