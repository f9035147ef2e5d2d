import type { Order } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { toPage } from '@/state/list-views';
import { FIRST_ORDER_PAGE } from '@/state/lists';
import { useSync } from '@/sync/sync-provider';
import type { SendFeedback } from '@/ui/shop/feedback-form';
import { OrderRowView } from '@/ui/shop/order-row-view';
import { OrdersView } from '@/ui/shop/orders-view';
import { useCachedList } from '../requests/use-cache';
import { useOrdersDispatch, useOrdersState } from './orders-provider';

export function Orders(): ReactNode {
  const orders = useCachedList(useOrdersState(), { query: FIRST_ORDER_PAGE });

  return (
    <OrdersView
      pagination={orders}
      page={toPage(orders, orders.items)}
      renderRow={(order) => <OrderRow key={order.id} order={order} />}
      onPaginate={orders.dispatch}
      onRetry={() => orders.dispatch({ type: 'invalidated' })}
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
    if (outcome.data) dispatch({ type: 'itemSaved', item: outcome.data });
    dispatch({ type: 'invalidated' });
    return outcome;
  };

  return <OrderRowView order={order} onFeedback={sendFeedback} />;
});
