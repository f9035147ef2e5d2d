// How kept-writes.ts stores its queue. Each write has a storage key of its own, so two tabs never
// write over each other. Nothing here throws: what the device will not take stays in memory.
import { browserDevice, type Device } from './device';

export interface Kept<Change> {
  /** The idempotency key. */
  key: string;
  change: Change;
  /** Its place in the order, which the clock cannot change. */
  position: number;
  madeAt: number;
  /** The time before which the server has asked not to be sent it again. */
  retryAt?: number | undefined;
}

type Json = Record<string, unknown>;

export interface StorageOptions<Change> {
  /** Starts each storage key. Put the account's id in it, so that nobody sends another's writes. */
  prefix: string;
  isChange: (value: unknown) => value is Change;
  device?: Device;
  /** For a stored format of your own. By default it is `Kept`, as JSON, with `format: 1`. */
  layout?: { toStored: (write: Kept<Change>) => Json; fromStored: (stored: Json) => Json };
}

/** Old pages read the same storage, so only add optional fields, or raise this. */
const FORMAT = 1;

/** Storage can be full, forbidden or hold rubbish, and browsers do not agree on what to throw. */
function orUndefined<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

export function openStoredWrites<Change>(options: StorageOptions<Change>) {
  const { prefix, isChange, layout, device = browserDevice(`${prefix}marker`) } = options;
  /** By idempotency key, oldest first. */
  const waiting = new Map<string, Kept<Change>>();
  const unstored = new Set<Kept<Change>>();
  let lastPosition = 0;

  /** Null if it has been removed, and undefined if it cannot be read. */
  const read = (key: string) =>
    orUndefined((): Json | null | undefined => {
      const text = device.get(prefix + key);
      if (text === null) return null;
      const value = JSON.parse(text) as Json;
      return value.format === FORMAT ? value : undefined;
    });

  const store = (key: string, value: object) =>
    orUndefined(() => {
      device.set(prefix + key, JSON.stringify({ format: FORMAT, ...value }));
      return true;
    });

  const remove = (key: string) => orUndefined(() => device.remove(prefix + key));

  function toWrite(key: string): Kept<Change>[] {
    const stored = read(key);
    const fields = stored && orUndefined(() => layout?.fromStored(stored) ?? stored);
    const { change, position, madeAt, retryAt } = fields ?? {};
    if (fields?.key !== key || typeof position !== 'number' || typeof madeAt !== 'number') {
      return [];
    }
    const write = { key, position, madeAt, retryAt: Number(retryAt) || undefined };
    // The cast is what `isChange` has just shown.
    return orUndefined(() => isChange(change)) ? [{ ...write, change: change as Change }] : [];
  }

  const keysIn = (storageKeys = orUndefined(device.keys) ?? []) =>
    storageKeys.filter((each) => each.startsWith(prefix)).map((each) => each.slice(prefix.length));

  /** Each is read once, however long the queue. What cannot be read may be a newer release's, and stays. */
  function takeNew(storageKeys?: string[]): void {
    const found = keysIn(storageKeys)
      .filter((key) => !waiting.has(key))
      .flatMap(toWrite)
      .sort((a, b) => a.position - b.position || a.madeAt - b.madeAt);
    for (const write of found) waiting.set(write.key, write);
    lastPosition = Math.max(lastPosition, found.at(-1)?.position ?? 0);
  }

  // Refusals from before this page have been reported where they happened.
  for (const key of keysIn()) if (read(key)?.failure !== undefined) remove(key);
  // Scenario: reload-pending, two-tabs
  takeNew();

  return {
    waiting: (): Kept<Change>[] => [...waiting.values()],
    /** A write that was stored counts too, once the device no longer gives it back. */
    hasUnstored(): boolean {
      const [oldest] = waiting.keys();
      return unstored.size > 0 || (oldest !== undefined && read(oldest) === undefined);
    },

    /** Hears when another tab may have added a write, or ended one. */
    subscribe: (onChange: () => void) =>
      device.subscribe((storageKey) => {
        takeNew(storageKey === null ? undefined : [storageKey]);
        onChange();
      }),

    add(key: string, change: Change): void {
      const write = { key, position: (lastPosition += 1), madeAt: Date.now(), change };
      waiting.set(key, write);
      // Oldest first, so that no other tab sees a later write without an earlier one.
      // Scenario: storage-full
      for (const each of unstored.add(write)) {
        if (!store(each.key, layout?.toStored(each) ?? each)) return;
        unstored.delete(each);
      }
    },

    /** Any tab may end any write, so this asks the device. */
    endOf(write: Kept<Change>): { failure: unknown } | 'removed' | undefined {
      const stored = unstored.has(write) ? undefined : read(write.key);
      if (stored === null) return 'removed';
      return stored?.failure === undefined ? undefined : { failure: stored.failure };
    },

    /** The server may have told any tab. */
    retryAtOf: (write: Kept<Change>): number =>
      toWrite(write.key)[0]?.retryAt ?? write.retryAt ?? 0,

    postpone(write: Kept<Change>, retryAt: number | undefined): void {
      write.retryAt = retryAt;
      if (toWrite(write.key).length > 0) store(write.key, layout?.toStored(write) ?? write);
    },

    /** A refusal stays in the write's place, so that the other tabs report it and do not send it. */
    end(write: Kept<Change>, refusal?: { error: unknown }): void {
      const { key } = write;
      waiting.delete(key);
      if (unstored.delete(write) || read(key) === null) return;
      if (!refusal || !store(key, { failure: refusal.error ?? null })) remove(key);
    },
  };
}
