import { queryOptions } from '@tanstack/react-query';
import type { ProductQuery } from '@state-lab/shared';
import type { Connection } from '@/client/connection';
import { shareRows } from '../requests/pages';

export const catalogueKeys = {
  all: ['catalogue'],
  products: ['catalogue', 'products'],
} as const;

export const catalogueQueries = {
  products: ({ api }: Connection, query: ProductQuery) =>
    queryOptions({
      queryKey: [...catalogueKeys.products, query],
      queryFn: async ({ client, signal }) =>
        shareRows(client, catalogueKeys.products, await api('listProducts', { query, signal })),
      structuralSharing: false,
    }),

  categories: ({ api }: Connection) =>
    queryOptions({
      queryKey: [...catalogueKeys.all, 'categories'],
      queryFn: async ({ signal }) => (await api('listCategories', { signal })).items,
    }),
};
