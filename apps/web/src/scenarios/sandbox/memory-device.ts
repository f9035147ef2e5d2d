import type { Device } from '@recipes/any/device';
import { createEmitter } from '@/client/emitter';

export interface MemoryDevice extends Device {
  /** From now on it refuses to store anything. */
  fill: () => void;
  /** Whether the app has tried to store anything. */
  isUsed: () => boolean;
}

/** Stands in for `localStorage`, so that each sandbox has its own. */
export function createMemoryDevice(): MemoryDevice {
  const values = new Map<string, string>();
  const { emit, subscribe } = createEmitter<string>();
  let isFull = false;
  let isUsed = false;

  return {
    keys: () => [...values.keys()],
    get: (storageKey) => values.get(storageKey) ?? null,
    set(storageKey, value) {
      isUsed = true;
      if (isFull) throw new DOMException('The storage is full.', 'QuotaExceededError');
      values.set(storageKey, value);
      setTimeout(() => emit(storageKey));
    },
    remove(storageKey) {
      values.delete(storageKey);
      setTimeout(() => emit(storageKey));
    },
    subscribe,
    fill: () => void (isFull = true),
    isUsed: () => isUsed,
  };
}
