import type { Product } from '@state-lab/shared';
import { useDispatch } from 'react-redux';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { useProductQuery } from '@/state/catalogue/use-product-query';
import type { ProductFilters, ProductList } from '@/ui/catalogue/product-list';
import { toRequestState } from '../requests/view-states';
import { catalogueApi, useListCategoriesQuery, useListProductsQuery } from './catalogue-api';

export function useProductFilters(): ProductFilters {
  const dispatch = useDispatch();
  const categories = toRequestState(useListCategoriesQuery());
  const [query, onQueryChange] = useProductQuery(categories);
  const onRetry = () => dispatch(catalogueApi.util.invalidateTags(['Category', 'Product']));
  return { categories, query, onQueryChange, onRetry };
}

export function useProductList(): ProductList<Product> {
  const filters = useProductFilters();
  const page = toRequestState(useListProductsQuery(filters.query));
  usePageClamp(filters.query, page, filters.onQueryChange);
  return { ...filters, page };
}
