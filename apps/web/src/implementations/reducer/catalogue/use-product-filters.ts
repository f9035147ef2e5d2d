import { withoutSubtrees } from '@state-lab/shared';
import { useMemo } from 'react';
import { useProductQuery } from '@/state/hooks/use-product-query';
import { dataOf, mapData } from '@/state/request';
import type { ProductFilters } from '@/ui/lists/product-list';
import { useCachedRecord } from '../requests/use-cache';
import { useCatalogueState } from './catalogue-provider';

export function useProductFilters(): ProductFilters {
  const { tree, deleting, invalidate } = useCatalogueState();
  const request = useCachedRecord(tree);
  const confirmed = dataOf(request)?.items;
  const shown = useMemo(() => withoutSubtrees(confirmed ?? [], deleting), [confirmed, deleting]);
  const categories = mapData(request, () => shown);
  const [query, onQueryChange] = useProductQuery(categories);
  return { categories, query, onQueryChange, onRetry: invalidate };
}
