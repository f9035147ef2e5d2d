import { useEffect } from 'react';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { useProductQuery } from '@/state/hooks/use-product-query';
import type { ProductList } from '@/ui/lists/product-list';
import { dataChanged } from '../changes/events';
import { useAppDispatch, useAppSelector } from '../hooks';
import { toRequestState } from '../requests/thunks';
import {
  fetchCategories,
  selectCategories,
  selectCategoriesRequest,
  selectCategoryRefetches,
} from './categories-slice';
import { fetchProducts, selectProductPage, selectProductRefetches } from './products-slice';

export function useProductList(): ProductList<number> {
  const dispatch = useAppDispatch();
  const tree = useAppSelector(selectCategories);
  const treeRequest = useAppSelector(selectCategoriesRequest);
  // A tree that has loaded has at least its root.
  const categories = toRequestState({ ...treeRequest, data: tree.length > 0 ? tree : undefined });
  const [query, onQueryChange] = useProductQuery(categories);
  const stored = useAppSelector(selectProductPage);
  const page = toRequestState(stored, { isOutdated: stored.query !== query });
  const categoryRefetches = useAppSelector(selectCategoryRefetches);
  const productRefetches = useAppSelector(selectProductRefetches);
  usePageClamp(query, page, onQueryChange);

  useEffect(() => {
    const request = dispatch(fetchCategories());
    return () => request.abort();
  }, [dispatch, categoryRefetches]);

  useEffect(() => {
    const request = dispatch(fetchProducts(query));
    return () => request.abort();
  }, [dispatch, query, productRefetches]);

  const onRetry = () => dispatch(dataChanged('catalogue'));
  return { categories, query, page, onQueryChange, onRetry };
}
