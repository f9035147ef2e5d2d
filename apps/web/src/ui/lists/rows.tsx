import { useDeferredValue, type ReactElement, type ReactNode } from 'react';

/** About what a laptop's window holds. */
const FIRST_ROWS = 10;

/**
 * Making rows is most of what a page turn costs, so a new page's first rows are painted before the
 * rest are made. A list that is opening is made whole, since Back may return to any part of it.
 */
export function Rows({ children: rows }: { children: ReactElement[] }): ReactNode {
  const before = new Set(useDeferredValue(rows).map(({ key }) => key));
  const isNewPage = !rows.some(({ key }) => before.has(key));
  return isNewPage ? rows.slice(0, FIRST_ROWS) : rows;
}
