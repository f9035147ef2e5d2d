import { useDeferredValue, type ReactElement, type ReactNode } from 'react';

/** So few are not worth a second frame. */
const FEW = 10;

interface RowsProps {
  countInView: () => number;
  children: ReactElement[];
}

/**
 * Making rows is most of what a page turn costs, so those in view are painted before the rest are
 * made. A list that is opening is made whole, since Back may return to any part of it.
 */
export function Rows({ countInView, children: rows }: RowsProps): ReactNode {
  const before = new Set(useDeferredValue(rows).map(({ key }) => key));
  const isNewPage = !rows.some(({ key }) => before.has(key));
  return isNewPage && rows.length > FEW ? rows.slice(0, countInView()) : rows;
}
