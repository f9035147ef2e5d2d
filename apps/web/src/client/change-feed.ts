import { changeSchema, readJson, TOPICS, type Change } from '@state-lab/shared';
import { createEmitter } from './emitter';
import { backOff } from '@recipes/any/wait';
import type { Timings } from './timings';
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

/** Connects at once, and again whenever the connection drops or goes silent. */
export function openChangeFeed(
  url: string,
  transport: Transport,
  { reconnectDelays, heartbeatTimeout }: Timings,
): ChangeFeed {
  const changes = createEmitter<Change>();
  const reconnects = createEmitter();
  const statuses = createEmitter();
  let state: Exclude<FeedStatus, 'offline'> = 'connecting';
  let failures = 0;
  let wasAway = false;
  let closeSocket: () => void;
  /** While connected, it ends the wait for a message. Otherwise it starts the next attempt. */
  let timer: ReturnType<typeof setTimeout> | undefined;

  function enter(next: typeof state): void {
    state = next;
    statuses.emit();
  }

  function disconnect(): void {
    clearTimeout(timer);
    closeSocket();
  }

  function reconnectSoon(): void {
    disconnect();
    timer = setTimeout(connect, backOff(reconnectDelays, failures++));
    enter('reconnecting');
  }

  function expectMessage(): void {
    clearTimeout(timer);
    timer = setTimeout(reconnectSoon, heartbeatTimeout);
  }

  function connect(): void {
    expectMessage();
    closeSocket = transport.openFeed(url, {
      onOpen() {
        expectMessage();
        failures = 0;
        enter('live');
        // The first time too, for whoever read something before the feed was there.
        reconnects.emit();
        if (wasAway) for (const topic of TOPICS) changes.emit({ topic });
        wasAway = false;
      },
      onMessage(text) {
        expectMessage();
        // It may be a heartbeat, or a newer server's topic that this client does not know.
        const change = changeSchema.safeParse(readJson(text));
        if (change.success) changes.emit(change.data);
      },
      onClose: reconnectSoon,
    });
  }

  function reconnectNow(): void {
    disconnect();
    connect();
    enter('reconnecting');
  }

  // Back from another site restores the page as it was left. It has heard nothing meanwhile, and
  // no state library can know that, so everything is announced as changed.
  function onPageShow({ persisted }: PageTransitionEvent): void {
    if (!persisted) return;
    wasAway = true;
    reconnectNow();
  }
  addEventListener('pageshow', onPageShow);

  const unsubscribe = transport.online.subscribe(() => {
    // A socket can outlive its network without noticing, so it is replaced either way.
    reconnectNow();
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
      removeEventListener('pageshow', onPageShow);
      unsubscribe();
      disconnect();
    },
  };
}
