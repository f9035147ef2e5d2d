import { createContext, use, useLayoutEffect } from 'react';

export type OnRender = (view: string, props: unknown) => void;

export const OnRenderContext = createContext<OnRender | undefined>(undefined);

/** Reports each committed render. plugins/count-renders.ts puts this call into every view. */
export function useRenderCount(view: string, props: unknown): void {
  const onRender = use(OnRenderContext);
  useLayoutEffect(() => {
    onRender?.(view, props);
  });
}
