import { memo, useEffect, useReducer, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { FIRST_ORDER_PAGE, paginationReducer } from '@/state/lists';
import { OrderRowView } from '@/ui/shop/order-row-view';
import { OrdersView } from '@/ui/shop/orders-view';
import { dataChanged } from '../changes/events';
import { useAppDispatch, useAppSelector } from '../hooks';
import { toRequestState } from '../requests/thunks';
import {
  fetchOrders,
  selectOrderById,
  selectOrderPage,
  selectOrderRefetches,
  sendFeedback,
} from './orders-slice';

export function Orders(): ReactNode {
  const dispatch = useAppDispatch();
  const [pagination, paginate] = useReducer(paginationReducer, FIRST_ORDER_PAGE);
  const page = useAppSelector(selectOrderPage);
  const refetches = useAppSelector(selectOrderRefetches);

  useEffect(() => {
    const request = dispatch(fetchOrders(pagination));
    return () => request.abort();
  }, [dispatch, pagination, refetches]);

  return (
    <OrdersView
      pagination={pagination}
      page={toRequestState(page)}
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
