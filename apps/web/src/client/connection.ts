import { createApiClient, type ApiClient } from './api-client';
import { openChangeFeed, type ChangeFeed } from './change-feed';
import type { ShopConnection } from './shop/connection';
import type { Timings } from './timings';
import type { Transport } from './transport';

/** The state code's only way to the outside. */
export interface Connection extends ShopConnection {
  api: ApiClient;
  feed: ChangeFeed;
}

interface ConnectionOptions extends Omit<Connection, 'api' | 'feed'> {
  baseUrl: string;
  transport: Transport;
  timings: Timings;
}

export const apiUrl = (): string => `${location.origin}/api`;

export function openConnection({
  baseUrl,
  transport,
  timings,
  ...rest
}: ConnectionOptions): Connection {
  const query = new URLSearchParams({ heartbeat: 'on', cart: rest.cartId });
  const feedUrl = `${baseUrl.replace('http', 'ws')}/changes?${query}`;
  return {
    api: createApiClient(baseUrl, transport, timings.requestTimeout),
    feed: openChangeFeed(feedUrl, transport, timings),
    ...rest,
  };
}
