export interface Emitter<Event> {
  emit: (event: Event) => void;
  /** Returns a function that unsubscribes. */
  subscribe: (listener: (event: Event) => void) => () => void;
}

export function createEmitter<Event = void>(): Emitter<Event> {
  const listeners = new Set<(event: Event) => void>();
  return {
    emit: (event) => listeners.forEach((listener) => listener(event)),
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

/** Makes one unsubscribe function out of several. */
export function stopTogether(stops: (() => void)[]): () => void {
  return () => stops.forEach((stop) => stop());
}
