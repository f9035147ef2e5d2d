import { apiUrl, openConnection } from '@/client/connection';
import { browserCart } from '@/client/shop/cart-id';
import { DEFAULT_TIMINGS } from '@/client/timings';
import { browserTransport } from '@/client/transport';
import type { Environment } from '@/implementations/environment';

/** Connects to this page's own server. */
export function openBrowserEnvironment(timings = DEFAULT_TIMINGS): Environment {
  const options = { baseUrl: apiUrl(), transport: browserTransport, timings };
  return { connection: openConnection({ ...options, ...browserCart() }), timings };
}
