import { addListener } from '@reduxjs/toolkit';
import { useLayoutEffect } from 'react';
import type { Report } from '@/implementations/environment';
import type { AppStore } from './store';

export function useInspector(store: AppStore, report: Report | undefined): void {
  // A layout effect, so that it listens before the screens' effects start their requests.
  useLayoutEffect(() => {
    const effect = ({ type }: { type: string }) => report?.(type, store.getState());
    return store.dispatch(addListener({ predicate: () => true, effect }));
  }, [store, report]);
}
