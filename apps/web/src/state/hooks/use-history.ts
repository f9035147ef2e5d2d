import type { History } from 'history';
import { createRequiredContext } from './required-context';

/** This dashboard's history. Its `location` is current even before React has rendered it. */
export const [HistoryContext, useHistory] = createRequiredContext<History>('History');
