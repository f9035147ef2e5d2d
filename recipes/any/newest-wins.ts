// The bug: a read leaves the server before a save, lands after it, and puts the old record back.
// Here every answer passes through one table of the newest copies, before any cache sees it.
//
//   const copies = createNewestCopies();
//   const users = (await api.listUsers()).map((user) => copies.newest(`user/${user.id}`, user));
//
// A record that has not changed stays the same object, so its row need not render again.

export interface Versioned {
  /** The server raises it with every change. */
  version: number;
}

/** On a tie the cached object stays. */
export const newest = <Item extends Versioned>(cached: Item | undefined, incoming: Item): Item =>
  cached && cached.version >= incoming.version ? cached : incoming;

/** It remembers the records that were seen last, so the limit should exceed the longest list. */
export function createNewestCopies(limit = 2000) {
  const copies = new Map<string, Versioned>();

  return {
    newest<Item extends Versioned>(name: string, incoming: Item): Item {
      // One name always holds one kind of record.
      const copy = newest(copies.get(name) as Item | undefined, incoming);
      copies.delete(name);
      copies.set(name, copy);
      const [oldest = ''] = copies.keys();
      if (copies.size > limit) copies.delete(oldest);
      return copy;
    },
    /** Call it on reconnecting. A server that was restored from a backup has lower versions. */
    forget: (): void => copies.clear(),
  };
}
