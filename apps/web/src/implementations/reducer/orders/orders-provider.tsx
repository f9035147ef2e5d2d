import type { Order } from '@state-lab/shared';
import type { ReactNode } from 'react';
import { CACHE_LIMIT } from '@/sync/sync';
import { createReducerContexts } from '@/state/hooks/reducer-contexts';
import {
  createPageCacheReducer,
  type PageCache,
  type PageCacheAction,
} from '../requests/page-cache';
import { EMPTY_CACHE, isFetching } from '../requests/request-cache';
import { useInvalidation } from '../changes/use-invalidation';
import { useReportedReducer } from '../use-reported-reducer';

const TOPICS = ['cart'] as const;

const ordersReducer = createPageCacheReducer<Order>({ limit: CACHE_LIMIT });

const [Provide, useOrdersState, useOrdersDispatch] = createReducerContexts<
  PageCache<Order>,
  PageCacheAction<Order>
>('Orders');

export { useOrdersDispatch, useOrdersState };

export function OrdersProvider({ children }: { children: ReactNode }): ReactNode {
  const [state, dispatch] = useReportedReducer<PageCache<Order>, PageCacheAction<Order>>(
    'orders',
    ordersReducer,
    EMPTY_CACHE,
  );
  useInvalidation(TOPICS, isFetching(state), dispatch);
  return (
    <Provide state={state} dispatch={dispatch}>
      {children}
    </Provide>
  );
}
