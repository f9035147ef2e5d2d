import { withoutSubtrees, type Product } from '@state-lab/shared';
import { useMemo } from 'react';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { useProductQuery } from '@/state/hooks/use-product-query';
import { mapData } from '@/state/request';
import type { ProductList } from '@/ui/lists/product-list';
import { useAppDispatch, useAppSelector } from '../hooks';
import { selectCategoryDeletions } from '../requests/pending-slice';
import { toRequestState, useMaxAge, usePage } from '../requests/view-states';
import { catalogueApi, useListCategoriesQuery, useListProductsQuery } from './catalogue-api';

export function useProductList(): ProductList<Product> {
  const dispatch = useAppDispatch();
  const maxAge = useMaxAge();
  const confirmed = useListCategoriesQuery(undefined, maxAge);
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
  const page = usePage(useListProductsQuery(query, maxAge), 'Products');
  usePageClamp(query, page, onQueryChange);
  const onRetry = () => dispatch(catalogueApi.util.invalidateTags(['Categories', 'Products']));
  return { categories, query, page, onQueryChange, onRetry };
}
