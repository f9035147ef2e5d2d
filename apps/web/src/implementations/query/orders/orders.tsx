import { keepPreviousData, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import type { Order } from '@state-lab/shared';
import { memo, useReducer, type ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { useEnvironment } from '@/implementations/environment';
import { FIRST_ORDER_PAGE, paginationReducer } from '@/state/lists';
import { OrderRowView } from '@/ui/shop/order-row-view';
import { OrdersView } from '@/ui/shop/orders-view';
import { invalidate } from '../requests/invalidate';
import { replaceRow } from '../requests/pages';
import { toRequestState } from '../requests/to-request-state';
import { orderKeys, orderQueries } from './orders-queries';

export function Orders(): ReactNode {
  const { connection } = useEnvironment();
  const client = useQueryClient();
  const [pagination, paginate] = useReducer(paginationReducer, FIRST_ORDER_PAGE);
  const page = toRequestState(
    useQuery({ ...orderQueries.page(connection, pagination), placeholderData: keepPreviousData }),
  );

  return (
    <OrdersView
      pagination={pagination}
      page={page}
      renderRow={(order) => <OrderRow key={order.id} order={order} />}
      onPaginate={paginate}
      onRetry={() => void invalidate(client, orderKeys.pages)}
    />
  );
}

const OrderRow = memo(function OrderRow({ order }: { order: Order }): ReactNode {
  const { api, cartId } = useEnvironment().connection;
  const client = useQueryClient();
  const { mutateAsync } = useMutation({
    mutationFn: ({ key, text }: { key: string; text: string }) =>
      api('sendFeedback', { params: { cartId, id: order.id }, body: { text }, key }),
    onSuccess: (saved) => replaceRow(client, orderKeys.pages, saved),
    onSettled: () => void invalidate(client, orderKeys.pages),
  });
  return <OrderRowView order={order} onFeedback={(feedback) => outcomeOf(mutateAsync(feedback))} />;
});
