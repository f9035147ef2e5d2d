import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { useProductQuery } from '@/state/hooks/use-product-query';
import { mapData } from '@/state/request';
import type { ProductList } from '@/ui/lists/product-list';
import { useAppDispatch, useAppSelector } from '../hooks';
import { usePagedList, useRead } from '../requests/use-read';
import { catalogueRefreshRequested, categoriesRead, productPages } from './catalogue-reads';
import { selectCategories } from './categories-slice';

export function useProductList(): ProductList<number> {
  const dispatch = useAppDispatch();
  const tree = useAppSelector(selectCategories);
  const categories = mapData(useRead(categoriesRead, undefined), () => tree);
  const [query, onQueryChange] = useProductQuery(categories);
  const page = usePagedList(productPages, query);
  usePageClamp(query, page, onQueryChange);
  return {
    categories,
    query,
    page,
    onQueryChange,
    onRetry: () => dispatch(catalogueRefreshRequested()),
  };
}
