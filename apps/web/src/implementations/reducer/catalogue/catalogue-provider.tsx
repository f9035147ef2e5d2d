import type { ReactNode } from 'react';
import { createReducerContexts } from '@/state/hooks/reducer-contexts';
import { isReading } from '@/state/request-cache';
import { useInvalidation } from '../changes/use-invalidation';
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
  useInvalidation(TOPICS, isReading(state.products, state.categories), dispatch);
  return (
    <Provide state={state} dispatch={dispatch}>
      {children}
    </Provide>
  );
}
