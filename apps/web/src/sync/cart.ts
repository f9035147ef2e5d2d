import type { Cart, CartLine, Product } from '@state-lab/shared';
import type { LineChange } from '@/client/cart-requests';
import { changeFor, type LineEdit } from '@/state/cart';
import { isNewer, keepNewest, type Versioned } from './versions';

/** Totals are always computed, so they are left out. */
export type CachedCart = Omit<Cart, 'totals'> & Versioned;

export interface QueuedChange extends LineChange {
  idempotencyKey: string;
  /** The version of the cart that the person was looking at, if it had loaded. */
  cartVersion?: number | undefined;
}

/** An answer that left the server before a later write is ignored. */
export function newerCart(cached: CachedCart | undefined, incoming: CachedCart): CachedCart {
  // Scenario: reload-unanswered
  if (cached && isNewer(cached, incoming)) return cached;
  const productsOf = (lines: CartLine[] = []) => lines.map(({ product }) => product);
  const products = keepNewest(productsOf(cached?.lines), productsOf(incoming.lines));
  const { lines, coupon, version, generation } = incoming;
  return {
    lines: lines.map((line, index) => ({ ...line, product: products[index] ?? line.product })),
    coupon,
    version,
    generation,
  };
}

/** The change that an edit makes to the lines on show, if it makes any. */
export function queuedChangeFor(
  cart: { lines: CartLine[]; version?: number | undefined } | undefined,
  pending: QueuedChange[],
  { product, edit, idempotencyKey }: { product: Product; edit: LineEdit; idempotencyKey: string },
): QueuedChange | undefined {
  const change = changeFor(cart?.lines ?? [], pending, product, edit);
  // A pending change hides the cart's own quantity, so the next one is based on the same cart as it.
  const previous = pending.findLast((each) => each.product.id === product.id);
  const cartVersion = previous?.cartVersion ?? cart?.version;
  return change && { ...change, idempotencyKey, cartVersion };
}
