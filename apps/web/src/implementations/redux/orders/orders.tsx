import { memo, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { OrderRowView } from '@/ui/shop/order-row-view';
import { OrdersView } from '@/ui/shop/orders-view';
import { useAppDispatch, useAppSelector } from '../hooks';
import { usePagedList } from '../requests/use-read';
import { orderPages, ordersRefreshRequested } from './orders-reads';
import { sendFeedback } from './orders-requests';
import { ordersPaged, selectOrder, selectOrderPagination } from './orders-slice';

export function Orders(): ReactNode {
  const dispatch = useAppDispatch();
  const pagination = useAppSelector(selectOrderPagination);
  const page = usePagedList(orderPages, pagination);

  return (
    <OrdersView
      pagination={pagination}
      page={page}
      renderRow={(id) => <OrderRow key={id} id={id} />}
      onPaginate={(action) => dispatch(ordersPaged(action))}
      onRetry={() => dispatch(ordersRefreshRequested())}
    />
  );
}

const OrderRow = memo(function OrderRow({ id }: { id: number }): ReactNode {
  const dispatch = useAppDispatch();
  const order = useAppSelector((state) => selectOrder(state, id));
  return (
    order && (
      <OrderRowView
        order={order}
        onFeedback={(feedback) => outcomeOf(dispatch(sendFeedback({ ...feedback, id })).unwrap())}
      />
    )
  );
});
