import { messageFor, readFeedCart, type Announcement } from '@state-lab/shared';
import { ws, type PathParams, type WebSocketHandler } from 'msw';
import type { MockData } from './data';

export function announce({ listeners }: MockData, announcement: Announcement): void {
  for (const { client, cartId } of listeners) {
    const message = messageFor(cartId, announcement);
    if (message) client.send(message);
  }
}

export function bindChanges(
  prefix: string,
  dataOf: (params: PathParams) => MockData | undefined,
): WebSocketHandler {
  const feed = ws.link(`${location.origin.replace('http', 'ws')}${prefix}/changes`);

  return feed.addEventListener('connection', ({ client, params }) => {
    const data = dataOf(params);
    if (!data) return client.close();
    const listener = { client, cartId: readFeedCart(client.url.searchParams) };
    data.listeners.add(listener);
    client.addEventListener('close', () => data.listeners.delete(listener));
  });
}
