import { createMemoryHistory, type MemoryHistory } from 'history';
import { createApiClient, type ApiClient } from '@/client/api-client';
import { apiUrl, openConnection } from '@/client/connection';
import { createNetwork, type Network } from '@/client/network/network';
import { randomId } from '@/client/random-id';
import { DEFAULT_TIMINGS } from '@/client/timings';
import { browserTransport } from '@/client/transport';
import type { Environment } from '@/implementations/implementation';

/** All that a dashboard needs to run apart from the user's data and from other dashboards. */
export interface Sandbox {
  environment: Environment;
  history: MemoryHistory;
  network: Network;
  /** A second client of the same data, on a good network. */
  server: ApiClient;
  /** Never rejects: the server drops forgotten sandboxes by itself. */
  close: () => Promise<void>;
}

const FEED_PATIENCE = 3000;

const directClient = (baseUrl: string): ApiClient =>
  createApiClient(baseUrl, browserTransport, DEFAULT_TIMINGS.requestTimeout);

export async function openSandbox(
  path: string,
  { timings, report }: Omit<Environment, 'connection'>,
): Promise<Sandbox> {
  const { id } = await directClient(apiUrl())('createSandbox', {});
  const baseUrl = `${apiUrl()}/sandboxes/${id}`;
  const network = createNetwork(browserTransport);
  const connection = openConnection({ baseUrl, transport: network, timings, cartId: randomId() });
  // If the feed opened after the first reads, they would be made twice, but only in some runs.
  await new Promise<void>((resolve) => {
    connection.feed.onStatus(resolve);
    setTimeout(resolve, FEED_PATIENCE);
  });

  return {
    environment: { connection, timings, report },
    history: createMemoryHistory({ initialEntries: [path] }),
    network,
    server: directClient(baseUrl),
    async close() {
      connection.feed.close();
      // With `keepalive`, this also works while the page is closing.
      await fetch(baseUrl, { method: 'DELETE', keepalive: true }).catch(() => undefined);
    },
  };
}
