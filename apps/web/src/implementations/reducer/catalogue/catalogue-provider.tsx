import type { Category, Product, ProductQuery } from '@state-lab/shared';
import { useCallback, useState, type ReactNode } from 'react';
import { outcomeOf, type Outcome } from '@/client/failure';
import type { ProductUpdate } from '@/client/writes';
import { createReducerContexts } from '@/state/hooks/reducer-contexts';
import { useWriteGuard } from '@/state/hooks/use-leave-guard';
import { fetchProducts } from '@/state/lists';
import type { ItemAction } from '@/state/pagination/records-reducer';
import { sendProductUpdate } from '@/sync/requests';
import { useSync } from '@/sync/sync-provider';
import { useInvalidation } from '../changes/use-invalidation';
import { outboxReducer, type Write } from '../requests/outbox';
import { invalidateAll, isFetching, useCache, type Cache } from '../requests/use-cache';
import { useOutbox } from '../requests/use-outbox';
import { useReportedReducer } from '../use-reported-reducer';

type ProductWrite = Write & ProductUpdate & { onSettled: (outcome: Outcome<Product>) => void };

/** The whole tree is one record. It is flat: each category names its parent. */
export const TREE_ID = 0;

interface CatalogueState {
  tree: Cache<{ id: number; items: Category[] }>;
  numbered: Cache<Product>;
  growing: Cache<Product>;
  /** The ids of the categories whose deletion is pending. */
  deleting: number[];
  setDeleting: (update: (ids: number[]) => number[]) => void;
  enqueue: (write: ProductWrite) => void;
  invalidate: () => void;
}

type ProductsAction = ItemAction<Product, number> | { type: 'invalidated' };

const TOPICS = ['catalogue'] as const;

const [Provide, useCatalogueState, useProductsDispatch] = createReducerContexts<
  CatalogueState,
  ProductsAction
>('Catalogue');

export { useCatalogueState, useProductsDispatch };

export function CatalogueProvider({ children }: { children: ReactNode }): ReactNode {
  const sync = useSync();
  const { api } = sync;
  const tree = useCache('categories', {
    fetchPage: async (_, { signal }) => ({
      items: [{ id: TREE_ID, ...(await api('listCategories', { signal })) }],
    }),
  });
  const numbered = useCache('catalogue', {
    fetchPage: (query: ProductQuery, { signal }) => api('listProducts', { query, signal }),
  });
  const growing = useCache('shop', {
    mode: 'cursor',
    fetchPage: (query: ProductQuery, request) => fetchProducts(api, query, request),
  });
  const invalidate = () => invalidateAll(tree, numbered, growing);
  useInvalidation(TOPICS, isFetching(tree, numbered, growing), invalidate);

  const [deleting, setDeleting] = useState<number[]>([]);
  useWriteGuard(deleting.length > 0);

  const [outbox, changeOutbox] = useReportedReducer(
    'productWrites',
    outboxReducer<ProductWrite>,
    [],
  );
  const enqueue = (write: ProductWrite) => changeOutbox({ type: 'queued', write });
  useOutbox(outbox, async (write) => {
    write.onSettled(await outcomeOf(sendProductUpdate(sync, write)));
    changeOutbox({ type: 'settled', idempotencyKey: write.idempotencyKey });
  });

  // Each list has its own copies of the products, so both hear of every change.
  const [toNumbered, toGrowing] = [numbered.dispatch, growing.dispatch];
  const dispatch = useCallback(
    (action: ProductsAction) => {
      toNumbered(action);
      toGrowing(action);
    },
    [toNumbered, toGrowing],
  );

  const state = { tree, numbered, growing, deleting, setDeleting, enqueue, invalidate };
  return (
    <Provide state={state} dispatch={dispatch}>
      {children}
    </Provide>
  );
}
