import type { Category, Product } from '@state-lab/shared';
import { useCallback } from 'react';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { useProductQuery } from '@/state/hooks/use-product-query';
import type { ProductList } from '@/ui/lists/product-list';
import { useFetch } from '../requests/use-fetch';

export function useProductList(): ProductList<Product> & { setTree: (tree: Category[]) => void } {
  const tree = useFetch(
    ['catalogue'],
    null,
    async ({ api }) => (await api('listCategories', {})).items,
  );
  const [query, onQueryChange] = useProductQuery(tree.request);
  const products = useFetch(['catalogue'], query, ({ api }) => api('listProducts', { query }));
  usePageClamp(query, products.request, onQueryChange);

  const [refetchTree, refetchProducts] = [tree.refetch, products.refetch];
  const onRetry = useCallback(() => {
    refetchTree();
    refetchProducts();
  }, [refetchTree, refetchProducts]);
  return {
    categories: tree.request,
    query,
    page: products.request,
    onQueryChange,
    onRetry,
    setTree: (items) => tree.dispatch({ type: 'edited', edit: () => items }),
  };
}
