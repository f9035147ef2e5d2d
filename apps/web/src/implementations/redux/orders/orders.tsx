import { memo, useReducer, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { FIRST_ORDER_PAGE, paginationReducer } from '@/state/lists';
import { OrderRowView } from '@/ui/shop/order-row-view';
import { OrdersView } from '@/ui/shop/orders-view';
import { dataChanged } from '../changes/events';
import { useAppDispatch, useAppSelector } from '../hooks';
import { usePagedList } from '../requests/use-request';
import { orderPages, selectOrderById, sendFeedback } from './orders-slice';

export function Orders(): ReactNode {
  const dispatch = useAppDispatch();
  const [pagination, paginate] = useReducer(paginationReducer, FIRST_ORDER_PAGE);
  const page = usePagedList(orderPages, pagination);

  return (
    <OrdersView
      pagination={pagination}
      page={page}
      renderRow={(id) => <OrderRow key={id} id={id} />}
      onPaginate={paginate}
      onRetry={() => dispatch(dataChanged('cart'))}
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
