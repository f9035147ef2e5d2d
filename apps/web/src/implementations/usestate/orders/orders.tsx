import type { Order } from '@state-lab/shared';
import { memo, useReducer, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { useEnvironment } from '@/implementations/environment';
import { FIRST_ORDER_PAGE, paginationReducer } from '@/state/lists';
import { OrderRowView } from '@/ui/shop/order-row-view';
import { OrdersView } from '@/ui/shop/orders-view';
import { useFetch } from '../requests/use-fetch';

export function Orders(): ReactNode {
  const { api, cartId } = useEnvironment().connection;
  const [pagination, paginate] = useReducer(paginationReducer, FIRST_ORDER_PAGE);
  const orders = useFetch(['cart'], pagination, () =>
    api('listOrders', { params: { cartId }, query: pagination }),
  );

  return (
    <OrdersView
      pagination={pagination}
      page={orders.request}
      renderRow={(order) => <OrderRow key={order.id} order={order} />}
      onPaginate={paginate}
      onRetry={orders.refetch}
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
