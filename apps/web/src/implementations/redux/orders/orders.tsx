import { memo, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { toPage } from '@/state/list-views';
import { FIRST_ORDER_PAGE } from '@/state/shop/orders';
import { OrderRowView } from '@/ui/shop/order-row-view';
import { OrdersView } from '@/ui/shop/orders-view';
import { useAppDispatch, useAppSelector } from '../hooks';
import { useListSlice } from '../requests/use-list-slice';
import { orderList, selectOrderById, sendFeedback } from './orders-slice';

export function Orders(): ReactNode {
  const orders = useListSlice(orderList, { query: FIRST_ORDER_PAGE });

  return (
    <OrdersView
      pagination={orders}
      page={toPage(orders, orders.ids)}
      renderRow={(id) => <OrderRow key={id} id={id} />}
      onPaginate={orders.dispatch}
      onRetry={() => orders.dispatch({ type: 'invalidated' })}
    />
  );
}

const OrderRow = memo(function OrderRow({ id }: { id: number }): ReactNode {
  const dispatch = useAppDispatch();
  const order = useAppSelector((state) => selectOrderById(state, id));
  if (!order) return null;

  return (
    <OrderRowView
      order={order}
      onFeedback={(feedback) => outcomeOf(dispatch(sendFeedback(feedback)).unwrap())}
    />
  );
});
