import { updateEveryCopy } from '@recipes/tanstack-query/update-every-copy';
import { queryOptions, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import type { Order } from '@state-lab/shared';
import { memo, useReducer, type ReactNode } from 'react';
import type { Connection } from '@/client/connection';
import { outcomeOf } from '@/client/failure';
import type { Feedback } from '@/client/shop/requests';
import { useEnvironment } from '@/implementations/environment';
import { paginationReducer } from '@/state/lists';
import { FIRST_ORDER_PAGE } from '@/state/shop/orders';
import type { Pagination } from '@/state/pagination/pagination';
import { OrderRowView } from '@/ui/shop/order-row-view';
import { OrdersView } from '@/ui/shop/orders-view';
import { useInvalidate } from '../requests/use-invalidate';
import { usePreviousData } from '../requests/use-previous-data';
import { toRequestState } from '../requests/view-states';

const ordersQuery = ({ api, cartId }: Connection, query: Pagination) =>
  queryOptions({
    queryKey: ['orders', query],
    queryFn: ({ signal }) => api('listOrders', { params: { cartId }, query, signal }),
  });

export function Orders(): ReactNode {
  const { connection } = useEnvironment();
  const [query, paginate] = useReducer(paginationReducer, FIRST_ORDER_PAGE);
  const orders = useQuery({
    ...ordersQuery(connection, query),
    placeholderData: usePreviousData(),
  });

  return (
    <OrdersView
      pagination={query}
      page={toRequestState(orders)}
      renderRow={(order) => <OrderRow key={order.id} order={order} />}
      onPaginate={paginate}
      onRetry={() => void orders.refetch()}
    />
  );
}

const OrderRow = memo(function OrderRow({ order }: { order: Order }): ReactNode {
  const { api, cartId } = useEnvironment().connection;
  const client = useQueryClient();
  const { mutateAsync } = useMutation({
    mutationFn: ({ text, replaces, idempotencyKey }: Feedback) =>
      api('sendFeedback', {
        params: { cartId, id: order.id },
        body: { text, replaces },
        idempotencyKey,
      }),
    onSuccess: (saved) => updateEveryCopy(client, ['orders'], saved),
    onSettled: useInvalidate('orders'),
  });
  return <OrderRowView order={order} onFeedback={(write) => outcomeOf(mutateAsync(write))} />;
});
