import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import type { ProductQuery } from '@state-lab/shared';
import type { ShopQuery } from '@/state/lists';
import type { Sync } from '@/sync/sync';
import { shareRows } from '../requests/pages';

export const catalogueKeys = {
  all: ['catalogue'],
  products: ['catalogue', 'products'],
} as const;

export const catalogueQueries = {
  products: ({ api }: Sync, query: ProductQuery) =>
    queryOptions({
      queryKey: [...catalogueKeys.products, query],
      queryFn: async ({ client, signal }) =>
        shareRows(client, catalogueKeys.products, await api('listProducts', { query, signal })),
      structuralSharing: false,
    }),

  shop: ({ api }: Sync, query: ShopQuery) =>
    infiniteQueryOptions({
      queryKey: [...catalogueKeys.products, 'shop', query],
      async queryFn({ client, pageParam: cursor, signal }) {
        const page = await api('listProducts', { query: { ...query, cursor }, signal });
        return shareRows(client, catalogueKeys.products, page);
      },
      initialPageParam: undefined as string | undefined,
      getNextPageParam: (lastPage) => lastPage.nextCursor,
      structuralSharing: false,
    }),

  categories: ({ api }: Sync) =>
    queryOptions({
      queryKey: [...catalogueKeys.all, 'categories'],
      queryFn: async ({ signal }) => (await api('listCategories', { signal })).items,
    }),
};
