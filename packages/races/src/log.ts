import { now, sleep } from './real-time.js';
import type { SentRequest } from './request.js';

/** Quiet is counted in ticks and not by the clock, so a busy machine waits longer, as it must. */
export const TICK = 4;

/** Every change makes a new list of new records, so a view can subscribe to it. */
export interface Log {
  entries: () => readonly SentRequest[];
  subscribe: (onChange: () => void) => () => void;
  add: (request: Pick<SentRequest, 'method' | 'url' | 'headers'>) => Entry;
  /** Resolves once none of these has been under way for a moment. A held request is not under way. */
  quiet: (among?: (request: SentRequest) => boolean) => Promise<void>;
  clear: () => void;
}

export interface Entry {
  current: () => SentRequest;
  /** Does nothing once the request has ended. */
  update: (change: Partial<SentRequest>) => void;
}

export function createLog(quietTime: number, maxEntries: number): Log {
  const listeners = new Set<() => void>();
  /** Apart from the list, which may forget a request that is still under way. */
  const open = new Set<Entry>();
  let entries: readonly SentRequest[] = [];
  let lastId = 0;
  let changes = 0;

  function set(next: readonly SentRequest[]): void {
    entries = next;
    changes += 1;
    for (const listener of listeners) listener();
  }

  return {
    entries: () => entries,
    clear: () => set([]),

    subscribe(onChange) {
      listeners.add(onChange);
      return () => void listeners.delete(onChange);
    },

    add(sent) {
      const { pathname, search } = new URL(sent.url);
      const label = `${sent.method} ${pathname}${search}`;
      let request: SentRequest = {
        ...sent,
        id: ++lastId,
        label,
        body: '',
        state: 'pending',
        sentAt: now(),
      };
      const entry: Entry = {
        current: () => request,
        update(change) {
          if (!open.has(entry)) return;
          request = { ...request, ...change };
          if (request.endedAt !== undefined) open.delete(entry);
          set(entries.map((each) => (each.id === request.id ? request : each)));
        },
      };
      open.add(entry);
      set([...entries, request].slice(-maxEntries));
      return entry;
    },

    async quiet(among) {
      const isUnderWay = ({ current }: Entry) =>
        current().state === 'pending' && (among?.(current()) ?? true);
      for (let quietFor = 0; quietFor <= quietTime;) {
        const [before, wasBusy] = [changes, [...open].some(isUnderWay)];
        await sleep(TICK);
        const isStirred = wasBusy || (!among && changes !== before);
        quietFor = isStirred ? 0 : quietFor + TICK;
      }
    },
  };
}
