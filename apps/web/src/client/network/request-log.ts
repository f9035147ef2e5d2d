import { createEmitter } from '../emitter';

const MAX_ENTRIES = 200;

export interface LoggedRequest {
  id: number;
  label: string;
  state: 'pending' | 'held' | 'answered' | 'failed' | 'aborted';
  status?: number;
  /** Of the bodies, both ways, before compression. */
  bytes: number;
  startedAt: number;
  endedAt?: number;
}

/** The latest requests. Every change makes a new list, so React can subscribe to it. */
export interface RequestLog {
  entries: () => readonly LoggedRequest[];
  subscribe: (onChange: () => void) => () => void;
  start: (url: string, init: RequestInit) => LoggedRequest;
  /** Does nothing once the request has ended. */
  update: (id: number, change: Pick<LoggedRequest, 'state'> & Partial<LoggedRequest>) => void;
}

/** Leaves out the ids that differ between panes, so that equal requests have equal labels. */
function toLabel(url: string, method = 'GET'): string {
  const { pathname, search } = new URL(url);
  const path = pathname
    .replace(/^\/api(\/sandboxes\/[^/]+)?/, '')
    .replace(/^\/carts\/[^/]+/, '/cart');
  return `${method} ${path}${search}`;
}

export function createRequestLog(): RequestLog {
  const changes = createEmitter();
  let entries: readonly LoggedRequest[] = [];
  let lastId = 0;

  return {
    entries: () => entries,
    subscribe: changes.subscribe,
    start(url, { method, body }) {
      const request: LoggedRequest = {
        id: ++lastId,
        label: toLabel(url, method),
        state: 'pending',
        bytes: typeof body === 'string' ? new TextEncoder().encode(body).length : 0,
        startedAt: performance.now(),
      };
      entries = [...entries.slice(1 - MAX_ENTRIES), request];
      changes.emit();
      return request;
    },
    update(id, change) {
      const isOpen = change.state === 'pending' || change.state === 'held';
      const endedAt = isOpen ? undefined : performance.now();
      entries = entries.map((entry) =>
        entry.id === id && entry.endedAt === undefined ? { ...entry, ...change, endedAt } : entry,
      );
      changes.emit();
    },
  };
}
