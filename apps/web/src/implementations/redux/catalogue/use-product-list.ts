import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { useProductQuery } from '@/state/hooks/use-product-query';
import { mapData } from '@/state/request';
import type { ProductList } from '@/ui/lists/product-list';
import { dataChanged } from '../changes/events';
import { useAppDispatch, useAppSelector } from '../hooks';
import { usePagedList, useRequest } from '../requests/use-request';
import { categoriesRequest, selectCategories } from './categories-slice';
import { productPages } from './products-slice';

export function useProductList(): ProductList<number> {
  const dispatch = useAppDispatch();
  const tree = useAppSelector(selectCategories);
  const categories = mapData(useRequest(categoriesRequest, undefined), () => tree);
  const [query, onQueryChange] = useProductQuery(categories);
  const page = usePagedList(productPages, query);
  usePageClamp(query, page, onQueryChange);
  const onRetry = () => dispatch(dataChanged('catalogue'));
  return { categories, query, page, onQueryChange, onRetry };
}
