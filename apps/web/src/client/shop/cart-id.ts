import { cartIdSchema } from '@state-lab/shared';
import { browserDevice, type Device } from '@recipes/any/device';
import { randomId } from '@recipes/any/random-id';
import { browserTransport, type Transport } from '../transport';
import type { ShopConnection } from './connection';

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

/**
 * A cart and its orders are lost with its id, and storage can be cleared or full. So each write to
 * the cart stores the id again if need be, and the page asks before it goes while that fails.
 */
export function keepingCartId(transport: Transport, device: Device, cartId: string): Transport {
  function storeId(): boolean {
    try {
      // Before any read, the device puts back its owner's id, or throws.
      return device.get(CART_ID_KEY) === cartId;
    } catch {
      return false;
    }
  }

  function ask(event: Event): void {
    if (!storeId()) event.preventDefault();
  }

  return {
    ...transport,
    fetch(url, init) {
      const changesCart = init.method !== 'GET' && url.includes(cartId);
      if (changesCart && !storeId()) addEventListener('beforeunload', ask);
      return transport.fetch(url, init);
    },
  };
}

/** The options that connect a page to the cart that this browser has. */
export function browserCart(): ShopConnection & { transport: Transport } {
  const cartId = loadCartId();
  const device = browserDevice(CART_ID_KEY, cartId);
  return { cartId, device, transport: keepingCartId(browserTransport, device, cartId) };
}
