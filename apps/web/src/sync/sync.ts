import type { ApiClient } from '@/client/api-client';
import type { Connection } from '@/client/connection';
import type { Timings } from '@/client/timings';
import { openCartQueue, type CartQueue } from './cart-queue';
import { createOwnWrites, type OwnWrites } from './own-writes';
import { withRetries } from './retry';
import { withGeneration } from './versions';

/** A connection whose `api` retries, with the guards that no state library has. */
export interface Sync extends Connection {
  timings: Timings;
  cartQueue: CartQueue;
  ownWrites: OwnWrites;
  generation: () => number;
}

/** How many answers of one kind an implementation may cache. */
export const CACHE_LIMIT = 20;

function createSync(connection: Connection, timings: Timings): Sync {
  const ownWrites = createOwnWrites();
  let generation = 1;
  // The one place that allows for a database that was restored while we were away.
  connection.feed.onReconnect(() => {
    generation += 1;
    ownWrites.forgetVersions();
  });
  const api: ApiClient = async (name, call) =>
    withGeneration(await connection.api(name, call), generation);

  return {
    ...connection,
    api: withRetries(api, timings.retryDelays),
    timings,
    cartQueue: openCartQueue({ ...connection, api }, timings),
    ownWrites,
    generation: () => generation,
  };
}

const syncs = new WeakMap<Connection, Sync>();

/** One for each connection, so that a switch of implementation keeps what the page has written. */
export function syncFor({
  connection,
  timings,
}: {
  connection: Connection;
  timings: Timings;
}): Sync {
  const sync = syncs.get(connection) ?? createSync(connection, timings);
  syncs.set(connection, sync);
  return sync;
}
