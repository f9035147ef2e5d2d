import type { Store } from '@reduxjs/toolkit';
import { useEffect } from 'react';
import type { Report } from '@/implementations/environment';

export function useInspector(
  store: Store<Record<string, unknown>>,
  report: Report | undefined,
): void {
  useEffect(
    () => report && store.subscribe(() => report('store changed', store.getState())),
    [store, report],
  );
}
