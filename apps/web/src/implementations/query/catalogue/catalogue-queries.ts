import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import type { ProductQuery } from '@state-lab/shared';
import type { Connection } from '@/client/connection';
import type { ShopQuery } from '@/state/catalogue/product-list';

/** Both of the lists of products. */
export const PRODUCT_PAGES = ['catalogue', 'products'];

export const categoriesQuery = ({ api }: Connection) =>
  queryOptions({
    queryKey: ['catalogue', 'categories'],
    queryFn: ({ signal }) => api('listCategories', { signal }),
  });

export const productsQuery = ({ api }: Connection, query: ProductQuery) =>
  queryOptions({
    queryKey: [...PRODUCT_PAGES, query],
    queryFn: ({ signal }) => api('listProducts', { query, signal }),
  });

export const shopQuery = ({ api }: Connection, query: ShopQuery) =>
  infiniteQueryOptions({
    queryKey: [...PRODUCT_PAGES, 'shop', query],
    queryFn: ({ pageParam: cursor, signal }) =>
      api('listProducts', { query: { ...query, cursor }, signal }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (lastPage) => lastPage.nextCursor,
  });
