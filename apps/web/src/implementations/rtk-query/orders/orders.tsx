import { updateEveryCopy } from '@recipes/rtk-query/update-every-copy';
import type { Order, Page } from '@state-lab/shared';
import { memo, useReducer, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import type { Feedback } from '@/client/shop/requests';
import { paginationReducer } from '@/state/lists';
import { FIRST_ORDER_PAGE } from '@/state/shop/orders';
import type { Pagination } from '@/state/pagination/pagination';
import { OrderRowView } from '@/ui/shop/order-row-view';
import { OrdersView } from '@/ui/shop/orders-view';
import { baseApi, connectionOf, ifSaved, toResult, type CacheUpdate } from '../requests/api';
import { pagesOf, useMaxAge, usePage } from '../requests/freshness';
import { changeTags } from '../requests/tags';

export const ordersApi = baseApi.injectEndpoints({
  endpoints: (build) => ({
    listOrders: build.query<Page<Order>, Pagination>({
      queryFn(query, { extra, signal }) {
        const { api, cartId } = connectionOf(extra);
        return toResult(api('listOrders', { params: { cartId }, query, signal }));
      },
      ...pagesOf('Order'),
    }),
    sendFeedback: build.mutation<Order, Feedback>({
      queryFn({ orderId: id, text, replaces, idempotencyKey }, { extra }) {
        const { api, cartId } = connectionOf(extra);
        return toResult(
          api('sendFeedback', { params: { cartId, id }, body: { text, replaces }, idempotencyKey }),
        );
      },
      onQueryStarted: (_feedback, { dispatch, queryFulfilled }) =>
        ifSaved(queryFulfilled, (order) => dispatch(cacheOrder(order))),
      invalidatesTags: (_order, _error, { orderId }) => changeTags('Order', orderId),
    }),
  }),
});

const { useListOrdersQuery, useSendFeedbackMutation } = ordersApi;

const cacheOrder = (order: Order): CacheUpdate =>
  updateEveryCopy(ordersApi, 'listOrders', (page) => page.items, order);

export function Orders(): ReactNode {
  const [pagination, paginate] = useReducer(paginationReducer, FIRST_ORDER_PAGE);
  const orders = useListOrdersQuery(pagination, useMaxAge());
  return (
    <OrdersView
      pagination={pagination}
      page={usePage(orders, 'Order')}
      renderRow={(order) => <OrderRow key={order.id} order={order} />}
      onPaginate={paginate}
      onRetry={() => void orders.refetch()}
    />
  );
}

const OrderRow = memo(function OrderRow({ order }: { order: Order }): ReactNode {
  const [sendFeedback] = useSendFeedbackMutation();
  return (
    <OrderRowView
      order={order}
      onFeedback={(feedback) => outcomeOf(sendFeedback(feedback).unwrap())}
    />
  );
});
