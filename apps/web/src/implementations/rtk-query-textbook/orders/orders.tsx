import type { Order, Page } from '@state-lab/shared';
import { memo, useReducer, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { paginationReducer } from '@/state/lists';
import { FIRST_ORDER_PAGE } from '@/state/shop/orders';
import type { Pagination } from '@/state/pagination/pagination';
import { OrderRowView } from '@/ui/shop/order-row-view';
import { OrdersView } from '@/ui/shop/orders-view';
import { baseApi, connectionOf, toResult } from '../requests/api';
import { pageTags } from '../requests/tags';
import { toRequestState } from '../requests/view-states';

const { useListOrdersQuery, useSendFeedbackMutation } = baseApi.injectEndpoints({
  endpoints: (build) => ({
    listOrders: build.query<Page<Order>, Pagination>({
      queryFn(query, { extra, signal }) {
        const { api, cartId } = connectionOf(extra);
        return toResult(api('listOrders', { params: { cartId }, query, signal }));
      },
      providesTags: (page) => pageTags('Order', page?.items),
    }),
    sendFeedback: build.mutation<Order, { id: number; text: string }>({
      queryFn({ id, text }, { extra }) {
        const { api, cartId } = connectionOf(extra);
        return toResult(api('sendFeedback', { params: { cartId, id }, body: { text } }));
      },
      invalidatesTags: (_order, _error, { id }) => [{ type: 'Order', id }],
    }),
  }),
});

export function Orders(): ReactNode {
  const [pagination, paginate] = useReducer(paginationReducer, FIRST_ORDER_PAGE);
  const orders = useListOrdersQuery(pagination);
  return (
    <OrdersView
      pagination={pagination}
      page={toRequestState(orders)}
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
      onFeedback={({ text }) => outcomeOf(sendFeedback({ id: order.id, text }).unwrap())}
    />
  );
});
