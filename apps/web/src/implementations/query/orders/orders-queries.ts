import { queryOptions } from '@tanstack/react-query';
import type { Connection } from '@/client/connection';
import type { Pagination } from '@/state/pagination';
import { cartKeys } from '../cart/cart-queries';

export const orderKeys = { pages: [...cartKeys.all, 'orders'] } as const;

export const orderQueries = {
  page: ({ api, cartId }: Connection, query: Pagination) =>
    queryOptions({
      queryKey: [...orderKeys.pages, cartId, query],
      queryFn: ({ signal }) => api('listOrders', { params: { cartId }, query, signal }),
    }),
};
