import { pathToRoot, type Category, type ProductQuery } from '@state-lab/shared';
import { useEffect, useMemo, useState, type Dispatch } from 'react';
import { productList, type ProductListAction } from './product-list';
import { dataOf, type RequestState } from '../request';
import { useListUrl } from '../hooks/use-list-url';

/** A category and then its ancestors. `undefined` stands for no category. */
type Path = (number | undefined)[];

// Scenario: subtree-delete, subtree-rollback
const nearestIn = (tree: Category[] | undefined, path: Path): number | undefined =>
  tree ? path.find((id) => tree.some((category) => category.id === id)) : path[0];

/**
 * The product list's query. While the chosen category is missing from the tree, its nearest ancestor
 * stands in, also in the URL. The choice is remembered, so that a failed deletion restores it.
 */
export function useProductQuery(
  categories: RequestState<Category[]>,
): [ProductQuery, Dispatch<ProductListAction>] {
  const [query, dispatch] = useListUrl(productList);
  const tree = dataOf(categories);
  const idInUrl = query.categoryId;
  const [last, setLast] = useState({ idInUrl, path: [idInUrl] });

  const isNewChoice = idInUrl !== last.idInUrl && idInUrl !== nearestIn(tree, last.path);
  const chosen = isNewChoice ? [idInUrl] : last.path;
  const inTree = tree && chosen[0] !== undefined ? pathToRoot(tree, chosen[0]) : [];
  const path = inTree.length > chosen.length ? inTree : chosen;
  if (idInUrl !== last.idInUrl || path !== last.path) setLast({ idInUrl, path });

  const categoryId = nearestIn(tree, path);
  // A tree that is being refreshed may only be too old to have the category.
  const isUrlWrong = categories.status === 'loaded' && categoryId !== idInUrl;
  useEffect(() => {
    if (isUrlWrong) dispatch({ type: 'filtersCorrected', filters: { categoryId } });
  }, [isUrlWrong, categoryId, dispatch]);

  return [useMemo(() => ({ ...query, categoryId }), [query, categoryId]), dispatch];
}
