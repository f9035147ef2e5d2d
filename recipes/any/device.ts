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
 * A missing value means that another tab has removed it, unless the marker has gone too. Then the
 * site's data was cleared, and this page stores again what it knows.
 */
export function browserDevice(markerKey: string, marker = 'in use'): Device {
  const known = new Map<string, string>();

  // Even naming `localStorage` can throw, so each call does that for itself.
  function restoreIfCleared(): void {
    const found = localStorage.getItem(markerKey);
    if (found === marker) return;
    if (found !== null) throw new Error('Storage was cleared, and another page has taken it.');
    for (const [storageKey, value] of known) localStorage.setItem(storageKey, value);
    localStorage.setItem(markerKey, marker);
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
      addEventListener('storage', (event) => onChange(event.key), { signal });
      // A page that was put aside has missed its events, and clearing may have sent none.
      for (const type of ['pageshow', 'pagehide']) {
        addEventListener(type, () => onChange(null), { signal });
      }
      return () => controller.abort();
    },
  };
}
