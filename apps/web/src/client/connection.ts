import { createApiClient, type ApiClient } from './api-client';
import type { Timings } from './timings';
import type { OnlineStatus, Transport } from './transport';

/** An implementation's only way to the outside. */
export interface Connection {
  api: ApiClient;
  online: OnlineStatus;
  cartId: string;
}

interface ConnectionOptions {
  baseUrl: string;
  transport: Transport;
  timings: Timings;
  cartId: string;
}

export const apiUrl = (): string => `${location.origin}/api`;

export function createConnection({
  baseUrl,
  transport,
  timings,
  cartId,
}: ConnectionOptions): Connection {
  return {
    api: createApiClient(baseUrl, transport, timings.requestTimeout),
    online: transport.online,
    cartId,
  };
}

/** Calls back when the connection returns. Returns a function that unsubscribes. */
export function onReconnect({ online }: Connection, listener: () => void): () => void {
  return online.subscribe(() => {
    if (online.isOnline()) listener();
  });
}
