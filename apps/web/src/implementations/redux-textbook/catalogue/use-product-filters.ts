import { useProductQuery } from '@/state/catalogue/use-product-query';
import type { ProductFilters } from '@/ui/catalogue/product-list';
import { dataChanged } from '../changes/events';
import { useAppDispatch, useAppSelector } from '../hooks';
import { toRequestState, useFetch } from '../requests/use-fetch';
import { changesCategories, fetchCategories, selectCategories } from './categories-slice';

export function useProductFilters(): ProductFilters {
  const dispatch = useAppDispatch();
  const tree = useAppSelector(selectCategories);
  const request = useFetch(fetchCategories, undefined, changesCategories);
  // A tree that has loaded has at least its root.
  const categories = toRequestState(request, tree.length > 0 ? tree : undefined);
  const [query, onQueryChange] = useProductQuery(categories);
  return { categories, query, onQueryChange, onRetry: () => dispatch(dataChanged('catalogue')) };
}
