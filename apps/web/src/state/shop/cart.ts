import { MAX_QUANTITY, quantityOf, type CartLine, type Product } from '@state-lab/shared';
import type { LineChange } from '@/client/shop/requests';

export interface ShownLine extends CartLine {
  isPending?: boolean;
}

/** What the user did to a line. Setting 0 removes it. */
export type LineEdit =
  { kind: 'add' } | { kind: 'step'; by: 1 | -1 } | { kind: 'set'; quantity: number };

/** The confirmed lines plus the pending changes. */
export function shownLines(confirmed: CartLine[], pending: CartLine[]): ShownLine[] {
  // A Map keeps the order in which lines were added, as the server does.
  const lines = new Map<number, ShownLine>(confirmed.map((line) => [line.product.id, line]));
  for (const { product, quantity } of pending) {
    const known = lines.get(product.id)?.product ?? product;
    if (quantity === 0) lines.delete(product.id);
    else lines.set(product.id, { product: known, quantity, isPending: true });
  }
  return [...lines.values()];
}

/** The change that an edit makes to the lines on show, if it makes any. */
export function changeFor(
  confirmed: CartLine[],
  pending: LineChange[],
  product: Product,
  edit: LineEdit,
): LineChange | undefined {
  const before = quantityOf(shownLines(confirmed, pending), product.id);
  // Until an add is answered the server may hold more than we show, so + must be an add too.
  const followsAdd = pending.findLast((change) => change.product.id === product.id)?.isAdd;
  const isAdd = edit.kind === 'add' || (edit.kind === 'step' && edit.by === 1 && followsAdd);
  if (isAdd) return { product, quantity: before + 1, isAdd: true };

  const quantity =
    edit.kind === 'set' ? edit.quantity : Math.min(Math.max(before + edit.by, 1), MAX_QUANTITY);
  // A line that has just been removed must not come back through a late event.
  return before === 0 || quantity === before ? undefined : { product, quantity, isAdd: false };
}

export const countItems = (lines: CartLine[]): number =>
  lines.reduce((sum, { quantity }) => sum + quantity, 0);
