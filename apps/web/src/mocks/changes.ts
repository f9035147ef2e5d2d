import {
  HEARTBEAT,
  HEARTBEAT_INTERVAL,
  messageFor,
  readFeedOptions,
  type Announcement,
} from '@state-lab/shared';
import { ws, type PathParams, type WebSocketHandler, type WebSocketLink } from 'msw';
import type { MockData } from './data';

export function announce({ listeners }: MockData, announcement: Announcement): void {
  for (const { client, audiences } of listeners) {
    const message = messageFor(audiences, announcement);
    if (message) client.send(message);
  }
}

/** Make each link once: MSW never lets go of one. */
export const linkTo = (prefix: string): WebSocketLink =>
  ws.link(`${location.origin.replace('http', 'ws')}${prefix}/changes`);

export function bindChanges(
  feed: WebSocketLink,
  dataOf: (params: PathParams) => MockData | undefined,
): WebSocketHandler {
  return feed.addEventListener('connection', ({ client, params }) => {
    const data = dataOf(params);
    if (!data) return client.close();
    const { audiences, wantsHeartbeat } = readFeedOptions(client.url.searchParams);
    const listener = { client, audiences };
    const heartbeat = setInterval(
      () => wantsHeartbeat && client.send(HEARTBEAT),
      HEARTBEAT_INTERVAL,
    );
    data.listeners.add(listener);
    client.addEventListener('close', () => {
      clearInterval(heartbeat);
      data.listeners.delete(listener);
    });
  });
}
