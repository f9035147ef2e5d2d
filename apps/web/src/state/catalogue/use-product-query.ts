import { pathToRoot, type Category, type ProductQuery } from '@state-lab/shared';
import { useMemo, useState, type Dispatch } from 'react';
import { productList, type ProductListAction } from './product-list';
import { dataOf, type RequestState } from '../request';
import { useListUrl } from '../hooks/use-list-url';

/**
 * The product list's query. The selected category is only an id in the URL. While that category is
 * missing from the tree its nearest ancestor stands in, so a failed deletion restores it too.
 */
export function useProductQuery(
  categories: RequestState<Category[]>,
): [ProductQuery, Dispatch<ProductListAction>] {
  const [query, dispatch] = useListUrl(productList);
  const [lastPath, setLastPath] = useState<number[]>([]);
  const tree = dataOf(categories);
  const path = tree && query.categoryId !== undefined && pathToRoot(tree, query.categoryId);
  if (path && path.length > 0 && path[0] !== lastPath[0]) setLastPath(path);

  // Scenario: subtree-delete, subtree-rollback
  const ancestors = lastPath[0] === query.categoryId ? lastPath : [];
  const categoryId =
    path && path.length === 0
      ? ancestors.find((id) => tree.some((category) => category.id === id))
      : query.categoryId;
  return [useMemo(() => ({ ...query, categoryId }), [query, categoryId]), dispatch];
}
