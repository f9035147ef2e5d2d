import { createNetwork, NetworkError, type Network, type SentRequest } from '@state-lab/races';
import { createEmitter, stopTogether } from '@/client/emitter';
import { createQueues } from '@recipes/any/ordered-writes';
import type { Transport } from '@/client/transport';
import { createFaultyFeed, type FeedFault } from './faulty-feed';

/** A transport that can be made to misbehave, in front of the real one or the mock. */
export interface FaultyNetwork extends Transport, Network {
  fetch: (url: string, init: RequestInit, tab?: number) => Promise<Response>;
  /** Since the start. Bodies count, both ways, before compression. */
  totals: () => { requests: number; bytes: number };
  /** Hears each body that the server sends, even one that is then held or lost. */
  onAnswer: (listener: (answer: { text: string; askedAt: number }) => void) => () => void;
  setOffline: (offline: boolean) => void;
  setFeedFault: (fault: FeedFault) => void;
}

/** Leaves out the ids that differ between panes, so that equal requests have equal labels. */
const withoutIds = (url: string): string =>
  url.replace(/\/api(\/sandboxes\/[^/]+)?(?=\/)/, '').replace(/\/carts\/[^/?]+/, '/cart');

/** Which tab sent it. The header is only in the log, and never reaches the server. */
export const tabOf = ({ headers }: SentRequest): number => Number(headers.get('Tab'));

export function createFaultyNetwork(real: Transport, maxRequests = 200): FaultyNetwork {
  const { send, ...network } = createNetwork({ maxRequests });
  const totals = { requests: 0, bytes: 0 };
  const countBytes = (text = '') => (totals.bytes += new TextEncoder().encode(text).length);
  const answers = createEmitter<{ text: string; askedAt: number }>();
  const offlineChanges = createEmitter();
  const enqueue = createQueues();
  let offline = false;
  const feed = createFaultyFeed(real, () => offline);

  function failIfOffline(): void {
    if (offline) throw new NetworkError('Offline');
  }
  network.addFault(async ({ pass }) => {
    failIfOffline();
    return pass().finally(failIfOffline);
  });

  async function fetch(url: string, init: RequestInit, tab = 1): Promise<Response> {
    // Strict Mode aborts each first request in the tick that made it. Those never count.
    await Promise.resolve();
    init.signal?.throwIfAborted();

    const { method = 'GET', signal } = init;
    const body = typeof init.body === 'string' ? init.body : undefined;
    totals.requests += 1;
    countBytes(body);

    async function deliver(): Promise<Response> {
      failIfOffline();
      const askedAt = performance.now();
      // The browser's connections would reorder requests by chance. Only a fault may do that.
      return enqueue('server', async () => {
        const response = await real.fetch(url, init);
        // Read now, so that an answer that is held or lost does not tie up a connection.
        const text = await response.text();
        countBytes(text);
        answers.emit({ text, askedAt });
        return new Response(text || null, response);
      });
    }
    const headers = new Headers({ Tab: String(tab) });
    return send({ method, url: withoutIds(url), headers, body, signal, deliver });
  }

  return {
    ...network,
    fetch,
    onAnswer: answers.subscribe,
    totals: () => ({ ...totals }),
    openFeed: feed.openFeed,
    setFeedFault: feed.setFault,
    online: {
      isOnline: () => !offline && real.online.isOnline(),
      subscribe: (onChange) =>
        stopTogether([offlineChanges.subscribe(onChange), real.online.subscribe(onChange)]),
    },
    setOffline(value) {
      if (offline === value) return;
      offline = value;
      offlineChanges.emit();
    },
  };
}
