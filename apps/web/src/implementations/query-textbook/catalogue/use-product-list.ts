import { keepPreviousData, useMutationState, useQuery } from '@tanstack/react-query';
import { withoutSubtrees, type Category, type Product } from '@state-lab/shared';
import { useCallback } from 'react';
import { useEnvironment } from '@/implementations/environment';
import { usePageClamp } from '@/state/hooks/use-page-clamp';
import { useProductQuery } from '@/state/catalogue/use-product-query';
import type { ProductFilters, ProductList } from '@/ui/catalogue/product-list';
import { useInvalidate } from '../requests/use-invalidate';
import { toRequestState } from '../requests/view-states';
import { categoriesQuery, productsQuery } from './catalogue-queries';

export function useProductFilters(): ProductFilters {
  const { connection } = useEnvironment();
  const invalidate = useInvalidate('catalogue');
  const deleting = useMutationState({
    filters: { mutationKey: ['categoryDeletion'], status: 'pending' },
    // Keys carry no types.
    select: ({ state }) => (state.variables as Category).id,
  });
  const categories = toRequestState(
    useQuery({
      ...categoriesQuery(connection),
      select: useCallback(
        ({ items }: { items: Category[] }) => withoutSubtrees(items, deleting),
        [deleting],
      ),
    }),
  );
  const [query, onQueryChange] = useProductQuery(categories);
  return { categories, query, onQueryChange, onRetry: () => void invalidate() };
}

export function useProductList(): ProductList<Product> {
  const { connection } = useEnvironment();
  const filters = useProductFilters();
  const page = toRequestState(
    useQuery({ ...productsQuery(connection, filters.query), placeholderData: keepPreviousData }),
  );
  usePageClamp(filters.query, page, filters.onQueryChange);
  return { ...filters, page };
}
