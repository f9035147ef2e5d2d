import { createApiClient, type ApiClient } from '@/client/api-client';
import { apiUrl, openConnection, type Connection } from '@/client/connection';
import { createFaultyNetwork, type FaultyNetwork } from './network';
import { randomId } from '@recipes/any/random-id';
import { DEFAULT_TIMINGS, type Timings } from '@/client/timings';
import { browserTransport, type Transport } from '@/client/transport';
import { pageClosed } from './answers';
import { createMemoryDevice, type MemoryDevice } from './memory-device';

/** A page's connection, and the means to end it as closing the page would. */
export interface Link {
  connection: Connection;
  /** Its code may run on, but it hears no answer, sends nothing and stores nothing. */
  cut: () => void;
  /**
   * Refuses what it has left unanswered, once nothing is mounted to hear of that. React ties together
   * all the Actions of a window, so one that never ended would hold up every other dashboard's.
   */
  dropRequests: () => void;
}

/** A server's data and a device of its own, apart from the user's and from other dashboards'. */
export interface Sandbox {
  cartId: string;
  device: MemoryDevice;
  network: FaultyNetwork;
  /** A second client of the same data, on a good network. */
  server: ApiClient;
  connect: (tab: number) => Promise<Link>;
  /** Takes the server back to its sample data, as a restored backup would. Its feed drops. */
  restoreBackup: () => Promise<void>;
  /** Never rejects: the server drops forgotten sandboxes by itself. */
  close: () => Promise<void>;
}

const FEED_PATIENCE = 3000;

const clientOver = (transport: Transport, baseUrl: string): ApiClient =>
  createApiClient(baseUrl, transport, DEFAULT_TIMINGS.requestTimeout);

const createData = async (): Promise<string> =>
  (await clientOver(browserTransport, apiUrl())('createSandbox', {})).id;

// With `keepalive`, this also works while the page is closing.
async function deleteData(id: string): Promise<void> {
  const url = `${apiUrl()}/sandboxes/${id}`;
  await fetch(url, { method: 'DELETE', keepalive: true }).catch(() => undefined);
}

export async function openSandbox(timings: Timings, maxRequests?: number): Promise<Sandbox> {
  const firstId = await createData();
  let id = firstId;
  const baseUrl = `${apiUrl()}/sandboxes/${firstId}`;
  const direct: Transport = {
    ...browserTransport,
    fetch: (url, init) => browserTransport.fetch(url.replace(firstId, id), init),
    openFeed: (url, listener) => browserTransport.openFeed(url.replace(firstId, id), listener),
  };
  const network = createFaultyNetwork(direct, maxRequests);
  const device = createMemoryDevice();
  const cartId = randomId();

  async function connect(tab: number): Promise<Link> {
    let isCut = false;
    let dropRequests = () => {};
    const dropped = new Promise<void>((resolve) => (dropRequests = resolve));
    const refuse = () => dropped.then(pageClosed);
    const connection = openConnection({
      baseUrl,
      timings,
      cartId,
      transport: {
        ...network,
        fetch: (url, init) =>
          isCut
            ? refuse()
            : Promise.race([
                network.fetch(url, init, tab).finally(() => isCut && dropped),
                refuse(),
              ]),
      },
      device: {
        ...device,
        set: (storageKey, value) => isCut || device.set(storageKey, value),
        remove: (storageKey) => isCut || device.remove(storageKey),
      },
    });
    // If the feed opened after the first reads, they would be made twice, but only in some runs.
    await new Promise<void>((resolve) => {
      connection.feed.onStatus(resolve);
      setTimeout(resolve, FEED_PATIENCE);
    });

    function cut(): void {
      isCut = true;
      connection.feed.close();
    }
    return { connection, cut, dropRequests };
  }

  return {
    cartId,
    device,
    network,
    server: clientOver(direct, baseUrl),
    connect,
    async restoreBackup() {
      const old = id;
      id = await createData();
      await deleteData(old);
    },
    close: () => deleteData(id),
  };
}
