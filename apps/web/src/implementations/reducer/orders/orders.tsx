import type { Order } from '@state-lab/shared';
import { memo, useReducer, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { FIRST_ORDER_PAGE, paginationReducer } from '@/state/lists';
import type { Paged } from '@/state/request';
import { useSync } from '@/sync/sync-provider';
import type { SendFeedback } from '@/ui/shop/feedback-form';
import { OrderRowView } from '@/ui/shop/order-row-view';
import { OrdersView } from '@/ui/shop/orders-view';
import { usePagedList } from '../requests/use-fetch';
import { useOrdersDispatch, useOrdersState } from './orders-provider';

export function Orders(): ReactNode {
  const dispatch = useOrdersDispatch();
  const [pagination, paginate] = useReducer(paginationReducer, FIRST_ORDER_PAGE);
  const page = usePagedList<Paged<Order>>({
    name: 'orderPages',
    cache: useOrdersState(),
    dispatch,
    input: pagination,
    fetch: ({ api, cartId }, signal) =>
      api('listOrders', { params: { cartId }, query: pagination, signal }),
  });

  return (
    <OrdersView
      pagination={pagination}
      page={page}
      renderRow={(order) => <OrderRow key={order.id} order={order} />}
      onPaginate={paginate}
      onRetry={() => dispatch({ type: 'invalidated' })}
    />
  );
}

const OrderRow = memo(function OrderRow({ order }: { order: Order }): ReactNode {
  const dispatch = useOrdersDispatch();
  const { api, cartId } = useSync();

  const sendFeedback: SendFeedback = async ({ idempotencyKey, text, replaces }) => {
    const outcome = await outcomeOf(
      api('sendFeedback', {
        params: { cartId, id: order.id },
        body: { text, replaces },
        idempotencyKey,
      }),
    );
    if (outcome.data) dispatch({ type: 'recordSaved', record: outcome.data });
    dispatch({ type: 'invalidated' });
    return outcome;
  };

  return <OrderRowView order={order} onFeedback={sendFeedback} />;
});
