import type { Order } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import type { Feedback } from '@/client/shop/requests';
import { useEnvironment } from '@/implementations/environment';
import { toPage } from '@/state/list-views';
import { FIRST_ORDER_PAGE } from '@/state/shop/orders';
import { OrderRowView } from '@/ui/shop/order-row-view';
import { OrdersView } from '@/ui/shop/orders-view';
import { useList, useLists } from '../requests/lists-provider';

export function Orders(): ReactNode {
  const orders = useList(useLists().orders, { query: FIRST_ORDER_PAGE });
  const refresh = () => orders.dispatch({ type: 'invalidated' });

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
  const { dispatch } = useLists().orders;

  async function send({ text, replaces, idempotencyKey }: Feedback): Promise<void> {
    const params = { cartId, id: order.id };
    const item = await api('sendFeedback', { params, body: { text, replaces }, idempotencyKey });
    dispatch({ type: 'itemSaved', item });
  }

  return <OrderRowView order={order} onFeedback={(feedback) => outcomeOf(send(feedback))} />;
});
