export interface Versioned {
  id: number;
  version: number;
}

/**
 * Keeps the held object unless the other is newer. That stops a late answer from undoing a
 * write, and lets rows that did not change skip their render.
 */
export function newest<Item extends Versioned>(held: Item | undefined, incoming: Item): Item {
  return held && held.version >= incoming.version ? held : incoming;
}

/** The incoming list, made of the held objects wherever those are as new. */
export function keepNewest<Item extends Versioned>(held: Item[], incoming: Item[]): Item[] {
  const byId = new Map<number, Item>();
  for (const item of held) byId.set(item.id, newest(byId.get(item.id), item));
  return incoming.map((item) => newest(byId.get(item.id), item));
}
