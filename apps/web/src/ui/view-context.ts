import { createContext, use, useLayoutEffect } from 'react';
import { DEFAULT_TIMINGS } from '@/client/timings';

/** What the views know about the dashboard that they are in. */
export interface ViewSettings {
  /** True when it shares its document with other dashboards. */
  embedded: boolean;
  searchDelay: number;
  onRender?: ((view: string, id?: number) => void) | undefined;
}

export const ViewContext = createContext<ViewSettings>({
  embedded: false,
  searchDelay: DEFAULT_TIMINGS.searchDelay,
});

/** Reports each committed render of a view. Unlike `<Profiler>`, it works in production too. */
export function useRenderCount(view: string, id?: number): void {
  const { onRender } = use(ViewContext);
  useLayoutEffect(() => {
    onRender?.(view, id);
  });
}
