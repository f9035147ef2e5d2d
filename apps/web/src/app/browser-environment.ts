import { browserDevice } from '@recipes/any/device';
import { apiUrl, openConnection } from '@/client/connection';
import { DEFAULT_TIMINGS } from '@/client/timings';
import { browserTransport } from '@/client/transport';
import type { Environment } from '@/implementations/environment';
import { CART_ID_KEY, keepingCartId, loadCartId } from '@/client/shop/cart-id';

/** Connects to this page's own server, with the cart that this browser has. */
export function openBrowserEnvironment(timings = DEFAULT_TIMINGS): Environment {
  const cartId = loadCartId();
  const device = browserDevice(CART_ID_KEY, cartId);
  const connection = openConnection({
    baseUrl: apiUrl(),
    transport: keepingCartId(browserTransport, device, cartId),
    timings,
    device,
    cartId,
  });
  return { connection, timings };
}
