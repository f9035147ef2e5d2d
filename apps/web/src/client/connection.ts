import { createApiClient, type ApiClient } from './api-client';
import { openChangeFeed, type ChangeFeed } from './change-feed';
import type { Device } from '@recipes/any/device';
import type { Timings } from './timings';
import type { Transport } from './transport';

/** The state code's only way to the outside. */
export interface Connection {
  api: ApiClient;
  feed: ChangeFeed;
  device: Device;
  cartId: string;
}

interface ConnectionOptions extends Pick<Connection, 'device' | 'cartId'> {
  baseUrl: string;
  transport: Transport;
  timings: Timings;
}

export const apiUrl = (): string => `${location.origin}/api`;

export function openConnection({
  baseUrl,
  transport,
  timings,
  device,
  cartId,
}: ConnectionOptions): Connection {
  const feedUrl = `${baseUrl.replace('http', 'ws')}/changes?cart=${cartId}&heartbeat=on`;
  return {
    api: createApiClient(baseUrl, transport, timings.requestTimeout),
    feed: openChangeFeed(feedUrl, transport, timings),
    device,
    cartId,
  };
}
