// The bug: a read that began before a save is answered after it, and undoes it on screen.
// Keeping the higher version stops that, but then a database restored from a backup never shows.
// So after a reconnect, mark what is cached as stale, and the server's next answer wins.
//
//   user = newest(user, answer);        // for every answer, to a read or a write
//   users = newestRows(users, page);
//   users = users.map(markStale);       // on reconnecting, before reading again

export interface Versioned {
  /** The server raises it with every change. */
  version: number;
  /** Set by `markStale`. */
  isDoubted?: boolean;
}

/** On a tie the cached object stays, so nothing renders again. */
export function newest<Item extends Versioned>(cached: Item | undefined, incoming: Item): Item {
  return cached && !cached.isDoubted && cached.version >= incoming.version ? cached : incoming;
}

/** The server decides which rows there are, and their order. */
export function newestRows<Row extends Versioned & { id: string | number }>(
  cached: readonly Row[],
  incoming: readonly Row[],
): Row[] {
  const byId = new Map(cached.map((row) => [row.id, row]));
  return incoming.map((row) => newest(byId.get(row.id), row));
}

export function markStale<Item extends Versioned>(cached: Item): Item {
  return { ...cached, isDoubted: true };
}

/** @deprecated Use `markStale`. */
export const doubt = markStale;
