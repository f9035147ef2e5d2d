import type { Order } from '@state-lab/shared';
import { memo, useReducer, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { FIRST_ORDER_PAGE, paginationReducer } from '@/state/lists';
import { OrderRowView } from '@/ui/shop/order-row-view';
import { OrdersView } from '@/ui/shop/orders-view';
import { useMaxAge, usePage } from '../requests/view-states';
import { useListOrdersQuery, useSendFeedbackMutation } from './orders-api';

export function Orders(): ReactNode {
  const [pagination, paginate] = useReducer(paginationReducer, FIRST_ORDER_PAGE);
  const orders = useListOrdersQuery(pagination, useMaxAge());
  const page = usePage(orders, 'Orders');
  return (
    <OrdersView
      pagination={pagination}
      page={page}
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
