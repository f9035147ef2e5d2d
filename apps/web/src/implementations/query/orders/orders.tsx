import { keepPreviousData, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import type { Order } from '@state-lab/shared';
import { memo, useReducer, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import type { Feedback } from '@/client/writes';
import { useSync } from '@/sync/sync-provider';
import { FIRST_ORDER_PAGE, paginationReducer } from '@/state/lists';
import { OrderRowView } from '@/ui/shop/order-row-view';
import { OrdersView } from '@/ui/shop/orders-view';
import { cartKeys } from '../cart/cart-queries';
import { invalidate } from '../requests/invalidate';
import { replaceRow } from '../requests/pages';
import { toRequestState } from '../requests/view-states';

export function Orders(): ReactNode {
  const { api, cartId } = useSync();
  const client = useQueryClient();
  const [pagination, paginate] = useReducer(paginationReducer, FIRST_ORDER_PAGE);
  const page = toRequestState(
    useQuery({
      queryKey: [...cartKeys.orders, cartId, pagination],
      queryFn: ({ signal }) => api('listOrders', { params: { cartId }, query: pagination, signal }),
      placeholderData: keepPreviousData,
    }),
  );

  return (
    <OrdersView
      pagination={pagination}
      page={page}
      renderRow={(order) => <OrderRow key={order.id} order={order} />}
      onPaginate={paginate}
      onRetry={() => void invalidate(client, cartKeys.orders)}
    />
  );
}

const OrderRow = memo(function OrderRow({ order }: { order: Order }): ReactNode {
  const { api, cartId } = useSync();
  const client = useQueryClient();
  const { mutateAsync } = useMutation({
    mutationFn: ({ idempotencyKey, text, replaces }: Feedback) =>
      api('sendFeedback', {
        params: { cartId, id: order.id },
        body: { text, replaces },
        idempotencyKey,
      }),
    onSuccess: (saved) => replaceRow(client, cartKeys.orders, saved),
    onSettled: () => void invalidate(client, cartKeys.orders),
  });
  return <OrderRowView order={order} onFeedback={(feedback) => outcomeOf(mutateAsync(feedback))} />;
});
