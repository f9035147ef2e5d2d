import type { Order } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { useEnvironment } from '@/implementations/environment';
import { toPage } from '@/state/list-views';
import { FIRST_ORDER_PAGE } from '@/state/shop/orders';
import { useList } from '@/state/pagination/use-list';
import { OrderRowView } from '@/ui/shop/order-row-view';
import { OrdersView } from '@/ui/shop/orders-view';
import { useChanges } from '../changes/use-changes';

export function Orders(): ReactNode {
  const { api, cartId } = useEnvironment().connection;
  const orders = useList({
    query: FIRST_ORDER_PAGE,
    fetchPage: (query, { signal }) => api('listOrders', { params: { cartId }, query, signal }),
    idOf: (order: Order) => order.id,
  });
  const refresh = () => orders.dispatch({ type: 'invalidated' });
  useChanges('orders', refresh);

  return (
    <OrdersView
      pagination={orders}
      page={toPage(orders, orders.items)}
      renderRow={(order) => <OrderRow key={order.id} order={order} />}
      onPaginate={orders.dispatch}
      onRetry={refresh}
    />
  );
}

const OrderRow = memo(function OrderRow({ order }: { order: Order }): ReactNode {
  const { api, cartId } = useEnvironment().connection;
  return (
    <OrderRowView
      order={order}
      onFeedback={({ text }) =>
        outcomeOf(api('sendFeedback', { params: { cartId, id: order.id }, body: { text } }))
      }
    />
  );
});
