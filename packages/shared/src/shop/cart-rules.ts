import { conflict, fieldProblem } from '../http/problems';
import { isolate } from '../records/isolate';
import {
  MAX_CART_LINES,
  MAX_QUANTITY,
  type Cart,
  type Checkout,
  type Coupon,
  type Order,
} from './schemas';
import type { Product } from '../catalogue/schemas';
import { toCheckout } from './pricing';

/** A coupon as the shop keeps it. */
export interface Offer extends Coupon {
  expiresAt: string | null;
}

export const describeStock = ({ name, stock }: Product): string =>
  `${isolate(name)} ${stock === 0 ? 'is sold out: 0' : `has only ${stock}`} left.`;

export const quantityOf = (lines: Cart['lines'], productId: number): number =>
  lines.find(({ product }) => product.id === productId)?.quantity ?? 0;

/** Only a rise is checked against the stock, so a line that is over it can always be lowered. */
export function checkQuantity({ lines }: Cart, product: Product, quantity: number): void {
  const before = quantityOf(lines, product.id);
  if (quantity > before && quantity > product.stock) {
    throw conflict('out_of_stock', describeStock(product));
  }
  if (quantity > MAX_QUANTITY) {
    throw fieldProblem('invalid_body', 'quantity', `A line holds at most ${MAX_QUANTITY}.`);
  }
  if (before === 0 && lines.length >= MAX_CART_LINES) {
    throw fieldProblem(
      'invalid_body',
      'productId',
      `A cart holds at most ${MAX_CART_LINES} lines.`,
    );
  }
}

/** A write from before the cart's last order would bring the bought items back, or buy them again. */
export function checkNotOrdered(orderedVersion: number, seenVersion?: string): void {
  if (orderedVersion <= Number(seenVersion ?? Infinity)) return;
  throw conflict('cart_ordered', 'Your order went through first, and is in your order history.');
}

/** A change that has waited must not overwrite a later one. */
export function checkLineUnchanged(current: number, wanted: number, seen?: string): void {
  if (current === Number(seen ?? current) || current === wanted) return;
  const detail =
    current === 0 ? 'It has left the cart.' : `It was changed elsewhere, to ${current}.`;
  throw conflict('cart_changed', detail);
}

/** An offer's terms, or `null` if there is none or it has expired. */
export function couponOf(offer: Offer | undefined): Coupon | null {
  if (!offer) return null;
  const { expiresAt, ...coupon } = offer;
  return expiresAt !== null && Date.parse(expiresAt) <= Date.now() ? null : coupon;
}

export function checkOffer(offer: Offer | undefined): void {
  if (!offer) {
    throw fieldProblem('invalid_body', 'code', 'That coupon code is unknown.', 'coupon_unknown');
  }
  if (!couponOf(offer)) {
    throw fieldProblem('invalid_body', 'code', 'That coupon has expired.', 'coupon_expired');
  }
}

/** The order that a cart makes. Throws unless it is the cart that the buyer saw, and in stock. */
export function toOrder(cart: Cart, seen: Checkout): Omit<Order, 'id'> {
  const { lines, coupon, totals, version } = cart;
  if (lines.length === 0) throw conflict('cart_empty', 'The cart is empty.');
  const isLater = seen.version !== undefined && seen.version !== version;
  if (isLater || signature(toCheckout(lines, coupon)) !== signature(seen)) {
    throw conflict('cart_changed', 'The cart or its prices have changed.');
  }
  const short = lines.filter(({ product, quantity }) => quantity > product.stock);
  if (short.length > 0) {
    throw conflict('out_of_stock', short.map(({ product }) => describeStock(product)).join(' '));
  }

  return {
    lines: lines.map(({ product: { id, name, price }, quantity }) => ({
      productId: id,
      name,
      price,
      quantity,
    })),
    couponCode: coupon?.code ?? null,
    totals,
    feedback: null,
    createdAt: new Date().toISOString(),
  };
}

function signature({ lines, total }: Checkout): string {
  const parts = lines.map(({ productId, quantity, price }) => `${productId} ${quantity} ${price}`);
  return [...parts.toSorted(), total].join();
}
