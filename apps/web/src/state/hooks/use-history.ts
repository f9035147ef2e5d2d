import type { History, Location } from 'history';
import { useSyncExternalStore } from 'react';
import { createRequiredContext } from './required-context';

/** This dashboard's history. Its `location` is current even before React has rendered it. */
export const [HistoryContext, useHistory] = createRequiredContext<History>('History');

/** One part of the location. A change to any other part causes no render. */
export function useLocation<Part extends keyof Location>(part: Part): Location[Part] {
  const history = useHistory();
  return useSyncExternalStore(history.listen, () => history.location[part]);
}
