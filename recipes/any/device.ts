import { randomId } from './random-id';

/** What outlives a page, and is shared by its tabs: `localStorage`, or a stand-in. Any call may throw. */
export interface Device {
  keys: () => string[];
  get: (storageKey: string) => string | null;
  set: (storageKey: string, value: string) => void;
  remove: (storageKey: string) => void;
  /** Hears of other tabs' writes. `null` means that anything may have changed. */
  subscribe: (onChange: (storageKey: string | null) => void) => () => void;
}

/**
 * A missing value means that another tab has removed it, unless the marker has changed too. Then
 * the site's data was cleared, and this page stores again what it knows. The marker is random, unless
 * you name an `owner`, such as an account's id. Then nothing is stored once it names another.
 */
export function browserDevice(markerKey: string, owner?: string): Device {
  let marker = owner;
  const known = new Map<string, string>();
  /** Another tab has put the marker back, and may not have known all that was there. */
  let wasCleared = false;

  // Even naming `localStorage` can throw, so each call does that for itself.
  function restoreIfCleared(): void {
    const found = localStorage.getItem(markerKey);
    if (found === marker && !wasCleared) return;
    if (owner && found && found !== owner) throw new Error('Storage now belongs to another owner.');
    for (const [storageKey, value] of known) localStorage.setItem(storageKey, value);
    marker = found ?? marker ?? randomId();
    localStorage.setItem(markerKey, marker);
    wasCleared = false;
  }

  return {
    keys: () => Object.keys(localStorage),
    get(storageKey) {
      restoreIfCleared();
      const value = localStorage.getItem(storageKey);
      if (value === null) known.delete(storageKey);
      else known.set(storageKey, value);
      return value;
    },
    set(storageKey, value) {
      restoreIfCleared();
      localStorage.setItem(storageKey, value);
      known.set(storageKey, value);
    },
    remove(storageKey) {
      known.delete(storageKey);
      localStorage.removeItem(storageKey);
    },
    subscribe(onChange) {
      const controller = new AbortController();
      const { signal } = controller;
      function onStorage({ key, oldValue }: StorageEvent): void {
        wasCleared ||= key === markerKey && oldValue === null;
        onChange(key);
      }
      addEventListener('storage', onStorage, { signal });
      // A page that was put aside has missed its events, and clearing may have sent none.
      for (const type of ['pageshow', 'pagehide']) {
        addEventListener(type, () => onChange(null), { signal });
      }
      return () => controller.abort();
    },
  };
}
