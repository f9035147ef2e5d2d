import { cartIdSchema } from '@state-lab/shared';
import { randomId } from '@recipes/any/random-id';

export const CART_ID_KEY = 'state-lab.cart';

export function loadCartId(): string {
  try {
    const stored = cartIdSchema.safeParse(localStorage.getItem(CART_ID_KEY)).data;
    if (stored) return stored;
    const id = randomId();
    localStorage.setItem(CART_ID_KEY, id);
    return id;
  } catch {
    // Storage is blocked or full, so the cart lasts as long as the page.
    return randomId();
  }
}
