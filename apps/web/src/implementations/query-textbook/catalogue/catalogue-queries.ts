import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import type { ProductQuery } from '@state-lab/shared';
import type { Connection } from '@/client/connection';
import type { ShopQuery } from '@/state/catalogue/product-list';

export const categoriesQuery = ({ api }: Connection) =>
  queryOptions({
    queryKey: ['catalogue', 'categories'],
    queryFn: ({ signal }) => api('listCategories', { signal }),
  });

export const productsQuery = ({ api }: Connection, query: ProductQuery) =>
  queryOptions({
    queryKey: ['catalogue', 'products', query],
    queryFn: ({ signal }) => api('listProducts', { query, signal }),
  });

export const shopQuery = ({ api }: Connection, query: ShopQuery) =>
  infiniteQueryOptions({
    queryKey: ['catalogue', 'shop', query],
    queryFn: ({ pageParam: cursor, signal }) =>
      api('listProducts', { query: { ...query, cursor }, signal }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (lastPage) => lastPage.nextCursor,
  });
