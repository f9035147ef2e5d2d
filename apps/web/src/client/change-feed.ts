import type { Change } from '@state-lab/shared';
import { createEmitter } from './emitter';
import type { Transport } from './transport';

export type FeedStatus = 'connecting' | 'live' | 'reconnecting' | 'offline';

/** Each `on…` returns a function that unsubscribes. */
export interface ChangeFeed {
  onChange: (listener: (change: Change) => void) => () => void;
  /** The feed or the network is back. Anything may have changed meanwhile. */
  onReconnect: (listener: () => void) => () => void;
  onStatus: (listener: () => void) => () => void;
  status: () => FeedStatus;
  close: () => void;
}

/** Connects at once, and again whenever the connection drops. The last delay repeats. */
export function openChangeFeed(
  url: string,
  transport: Transport,
  reconnectDelays: readonly number[],
): ChangeFeed {
  const changes = createEmitter<Change>();
  const reconnects = createEmitter();
  const statuses = createEmitter();
  let state: Exclude<FeedStatus, 'offline'> = 'connecting';
  let failures = 0;
  let disconnect: () => void;

  function enter(next: typeof state): void {
    state = next;
    statuses.emit();
  }

  function connect(): void {
    disconnect = transport.openFeed(url, {
      onChange: changes.emit,
      onOpen() {
        failures = 0;
        enter('live');
        // The first time too, for whoever read something before the feed was there.
        reconnects.emit();
      },
      onClose() {
        const delay = reconnectDelays[failures++] ?? reconnectDelays.at(-1) ?? 0;
        // The jitter keeps every client of a restarted server from returning at once.
        const timer = setTimeout(connect, delay * (0.5 + Math.random() / 2));
        disconnect = () => clearTimeout(timer);
        enter('reconnecting');
      },
    });
  }

  const unsubscribe = transport.online.subscribe(() => {
    // A socket can outlive its network without noticing, so it is replaced either way.
    disconnect();
    connect();
    enter('reconnecting');
    if (transport.online.isOnline()) reconnects.emit();
  });
  connect();

  return {
    onChange: changes.subscribe,
    onReconnect: reconnects.subscribe,
    onStatus: statuses.subscribe,
    // A server on this machine can be live while the browser thinks that it is offline.
    status: () => (state === 'live' || transport.online.isOnline() ? state : 'offline'),
    close() {
      unsubscribe();
      disconnect();
    },
  };
}
