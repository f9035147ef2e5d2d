import { useDeferredValue, type ReactElement, type ReactNode } from 'react';

/** So few are not worth a second frame. */
const FEW = 10;

interface RowsProps {
  countInView: () => number;
  children: ReactElement[];
}

/**
 * Making and removing rows is most of what a page turn costs, so those in view are changed and
 * painted first, and those under them just after. A list that is opening is made whole.
 */
export function Rows({ countInView, children: rows }: RowsProps): ReactNode {
  const before = useDeferredValue(rows);
  const keys = new Set(before.map(({ key }) => key));
  if (rows.length <= FEW || rows.some(({ key }) => keys.has(key))) return rows;

  const count = countInView();
  return [...rows.slice(0, count), ...before.slice(count)];
}
