import type { Order } from '@state-lab/shared';
import type { ReactNode } from 'react';
import { createReducerContexts } from '@/state/hooks/reducer-contexts';
import type { RecordsAction } from '@/state/pagination/records-reducer';
import { useSync } from '@/sync/sync-provider';
import { useInvalidation } from '../changes/use-invalidation';
import { invalidateAll, isFetching, useCache, type Cache } from '../requests/use-cache';

const TOPICS = ['orders'] as const;

const [Provide, useOrdersState, useOrdersDispatch] = createReducerContexts<
  Cache<Order>,
  RecordsAction<Order, number>
>('Orders');

export { useOrdersDispatch, useOrdersState };

export function OrdersProvider({ children }: { children: ReactNode }): ReactNode {
  const { api, cartId } = useSync();
  const orders = useCache('orders', {
    fetchPage: (query, { signal }) => api('listOrders', { params: { cartId }, query, signal }),
  });
  useInvalidation(TOPICS, isFetching(orders), () => invalidateAll(orders));
  return (
    <Provide state={orders} dispatch={orders.dispatch}>
      {children}
    </Provide>
  );
}
