import type { ReactNode } from 'react';
import { outcomeOf } from '@/client/failure';
import { createReducerContexts } from '@/state/hooks/reducer-contexts';
import { useWriteGuard } from '@/state/hooks/use-leave-guard';
import { sendProductUpdate } from '@/sync/requests';
import { useSync } from '@/sync/sync-provider';
import { isFetching } from '../requests/request-cache';
import { useInvalidation } from '../changes/use-invalidation';
import { useOutbox } from '../requests/use-outbox';
import { useReportedReducer } from '../use-reported-reducer';
import {
  catalogueReducer,
  INITIAL_CATALOGUE,
  type CatalogueAction,
  type CatalogueState,
} from './catalogue-reducer';

const TOPICS = ['catalogue'] as const;

const [Provide, useCatalogueState, useCatalogueDispatch] = createReducerContexts<
  CatalogueState,
  CatalogueAction
>('Catalogue');

export { useCatalogueDispatch, useCatalogueState };

export function CatalogueProvider({ children }: { children: ReactNode }): ReactNode {
  const [state, dispatch] = useReportedReducer('catalogue', catalogueReducer, INITIAL_CATALOGUE);
  useInvalidation(TOPICS, isFetching(state.products, state.categories), dispatch);
  useWriteGuard(state.deleting.length > 0);

  const sync = useSync();
  useOutbox(state.outbox, async (write) => {
    write.onSettled(await outcomeOf(sendProductUpdate(sync, write)));
    dispatch({ type: 'outbox', action: { type: 'settled', idempotencyKey: write.idempotencyKey } });
  });

  return (
    <Provide state={state} dispatch={dispatch}>
      {children}
    </Provide>
  );
}
