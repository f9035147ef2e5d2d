import type { Order } from '@state-lab/shared';
import type { Feedback } from '@/client/writes';
import type { Pagination } from '@/state/pagination/pagination';
import { withSaved } from '@/sync/versions';
import type { Paged } from '@/state/request';
import { baseApi } from '../requests/api';
import { freshFor } from '../requests/freshness-slice';
import { onWrite } from '../requests/on-write';
import { updateRows, type CachedPages } from '../requests/pages';

export const ordersApi = baseApi.injectEndpoints({
  endpoints: (build) => ({
    listOrders: build.query<Paged<Order>, Pagination>({
      query:
        (query) =>
        ({ api, cartId }, { signal }) =>
          api('listOrders', { params: { cartId }, query, signal }),
      onQueryStarted: freshFor('Orders'),
    }),
    sendFeedback: build.mutation<Order, Feedback>({
      query:
        ({ idempotencyKey, orderId, text, replaces }) =>
        ({ api, cartId }) =>
          api('sendFeedback', {
            params: { cartId, id: orderId },
            body: { text, replaces },
            idempotencyKey,
          }),
      onQueryStarted: onWrite({
        onSuccess: (order) => updateRows(orderPages, (items) => withSaved(items, order)),
        invalidates: ['Orders'],
      }),
    }),
  }),
});

export const { useListOrdersQuery, useSendFeedbackMutation } = ordersApi;

export const orderPages: CachedPages<Pagination, Order> = {
  args: (state) => ordersApi.util.selectCachedArgsForQuery(state, 'listOrders'),
  data: (state, query) => ordersApi.endpoints.listOrders.select(query)(state).data,
  replace: (query, page) => ordersApi.util.updateQueryData('listOrders', query, () => page),
  removeIfUnused: (query) =>
    ordersApi.util.removeQueryData('listOrders', query, { onlyIfUnused: true }),
};
