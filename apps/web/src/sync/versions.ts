// Which of two copies of a record is the newer.

export interface Versioned {
  /** Without one, the latest answer always wins. */
  version?: number | undefined;
  /** Rises with each reconnect. See `withGeneration`. */
  generation?: number | undefined;
}

export type VersionedRecord = Versioned & { id: number };

/**
 * While we were away the server may have been restored from a backup, with lower versions than
 * ours. So every record in an answer is marked with the generation that it arrived in, and versions
 * are compared only within one generation.
 */
export function withGeneration<Value>(value: Value, generation: number): Value {
  if (typeof value !== 'object' || value === null) return value;
  const mark = (part: unknown) => withGeneration(part, generation);
  const entries = Object.entries(value).map(([name, part]) => [name, mark(part)] as const);
  if ('version' in value) entries.push(['generation', generation]);
  // The copy has the shape of the original, which the compiler cannot follow.
  return (Array.isArray(value) ? value.map(mark) : Object.fromEntries(entries)) as Value;
}

export function isNewer(one: Versioned, other: Versioned): boolean {
  // Scenario: restored-database
  if (one.generation !== other.generation) return (one.generation ?? 0) > (other.generation ?? 0);
  return (one.version ?? Infinity) > (other.version ?? 0);
}

/**
 * Keeps the cached object unless the other is newer. That stops a late answer from undoing a
 * write, and lets rows that did not change skip their render.
 */
export const newest = <Item extends Versioned>(cached: Item | undefined, incoming: Item): Item =>
  cached && !isNewer(incoming, cached) ? cached : incoming;

/** The incoming list, made of the cached objects wherever those are as new. */
export function keepNewest<Item extends VersionedRecord>(cached: Item[], incoming: Item[]): Item[] {
  const byId = new Map<number, Item>();
  for (const item of cached) byId.set(item.id, newest(byId.get(item.id), item));
  return incoming.map((item) => newest(byId.get(item.id), item));
}

/** Puts a saved record in place of its older copy, if the list has one. */
export const withSaved = <Item extends VersionedRecord>(items: Item[], saved: Item): Item[] =>
  items.map((item) => (item.id === saved.id ? newest(item, saved) : item));
