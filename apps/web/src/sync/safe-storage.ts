import type { Device } from '@/client/device';

/** One page's use of a device. It never throws: what the device will not take stays in memory. */
export interface SafeStorage extends Device {
  /** Whether anything is only in memory, and would go with the page. */
  hasUnstored: () => boolean;
  /** As `set`, for a value that only matters to other tabs. If it is refused, it is dropped. */
  setIfPossible: Device['set'];
}

function attempt<Result>(call: () => Result, ifRefused: Result): Result {
  try {
    return call();
  } catch {
    // Storage is full or forbidden, and browsers do not agree on what to throw.
    return ifRefused;
  }
}

export function openSafeStorage(device: Device): SafeStorage {
  const unstored = new Map<string, string>();
  const store = (storageKey: string, value: string): boolean =>
    attempt(() => {
      device.set(storageKey, value);
      return true;
    }, false);

  return {
    keys: () => [...attempt(device.keys, []), ...unstored.keys()],
    // Null would say that the value has been removed. Empty text says that it cannot be read.
    get: (storageKey) => unstored.get(storageKey) ?? attempt(() => device.get(storageKey), ''),
    set(storageKey, value) {
      // After one refusal the rest stay too, so that no other tab sees a later write without it.
      // The page asks before it drops them. Scenario: storage-full
      if (unstored.size > 0 || !store(storageKey, value)) unstored.set(storageKey, value);
    },
    setIfPossible(storageKey, value) {
      if (unstored.delete(storageKey) || store(storageKey, value)) return;
      attempt(() => device.remove(storageKey), undefined);
    },
    remove(storageKey) {
      if (!unstored.delete(storageKey)) attempt(() => device.remove(storageKey), undefined);
    },
    subscribe: device.subscribe,
    hasUnstored: () => unstored.size > 0,
  };
}
