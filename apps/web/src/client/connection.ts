import { createApiClient, type ApiClient } from './api-client';
import { openChangeFeed, type ChangeFeed } from './change-feed';
import type { Timings } from './timings';
import type { Transport } from './transport';

/** An implementation's only way to the outside. */
export interface Connection {
  api: ApiClient;
  feed: ChangeFeed;
  cartId: string;
}

interface ConnectionOptions {
  baseUrl: string;
  transport: Transport;
  timings: Timings;
  cartId: string;
}

export const apiUrl = (): string => `${location.origin}/api`;

export function openConnection({
  baseUrl,
  transport,
  timings,
  cartId,
}: ConnectionOptions): Connection {
  const feedUrl = `${baseUrl.replace('http', 'ws')}/changes?cart=${cartId}`;
  return {
    api: createApiClient(baseUrl, transport, timings.requestTimeout),
    feed: openChangeFeed(feedUrl, transport, timings.reconnectDelays),
    cartId,
  };
}
