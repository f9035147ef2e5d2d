/** What outlives a page, and is shared by its tabs: `localStorage`, or a stand-in. Any call may throw. */
export interface Device {
  keys: () => string[];
  get: (storageKey: string) => string | null;
  set: (storageKey: string, value: string) => void;
  remove: (storageKey: string) => void;
  /** Hears of other tabs' writes. `null` means that anything may have changed. */
  subscribe: (onChange: (storageKey: string | null) => void) => () => void;
}
