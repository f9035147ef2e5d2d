import type { Cart, CartLine, Part } from '@state-lab/shared';
import type { CallOptions } from '../api-client';
import type { Connection } from '../connection';

/** It holds the quantity that it aims at, so a refetch cannot count it twice. 0 removes the line. */
export interface LineChange extends CartLine {
  isAdd: boolean;
}

export function sendLine(
  { api, cartId }: Connection,
  { product: { id: productId }, quantity, isAdd }: LineChange,
  { headers, ...options }: CallOptions & { headers?: Part<'setCartItem', 'headers'> } = {},
): Promise<Cart> {
  // Add is relative on the wire, since the cart may not have loaded yet.
  if (isAdd) {
    return api('addCartItem', { ...options, params: { cartId }, body: { productId, quantity: 1 } });
  }
  const params = { cartId, productId };
  return quantity === 0
    ? api('removeCartItem', { ...options, params, headers })
    : api('setCartItem', { ...options, params, headers, body: { quantity } });
}

/** `null` removes the coupon. */
export function sendCoupon({ api, cartId }: Connection, code: string | null): Promise<Cart> {
  return code === null
    ? api('removeCoupon', { params: { cartId } })
    : api('applyCoupon', { params: { cartId }, body: { code } });
}

export interface Feedback {
  idempotencyKey: string;
  orderId: number;
  text: string;
  /** The feedback that the person has seen and chosen to overwrite. Any other refuses the write. */
  replaces: string | null;
}
