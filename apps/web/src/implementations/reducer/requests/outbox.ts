/** A write that the server has not answered yet. */
export interface Write {
  /** It also identifies the write. */
  idempotencyKey: string;
  /** Writes that share a queue go out one at a time, in order. */
  queue: string;
}

export type OutboxAction<Item> =
  { type: 'queued'; write: Item } | { type: 'settled'; idempotencyKey: string };

/**
 * Pending writes, oldest first. The screen is the confirmed data plus these, so there is nothing
 * to roll back: a write that fails just leaves.
 */
export function outboxReducer<Item extends Write>(
  outbox: Item[],
  action: OutboxAction<Item>,
): Item[] {
  if (action.type === 'queued') return [...outbox, action.write];
  // Scenario: status-rollback
  const rest = outbox.filter(({ idempotencyKey }) => idempotencyKey !== action.idempotencyKey);
  return rest.length === outbox.length ? outbox : rest;
}

/** The oldest write of each queue: those that may be on the wire. */
export function headsOfQueues<Item extends Write>(outbox: Item[]): Item[] {
  return outbox.filter((write) => outbox.find(({ queue }) => queue === write.queue) === write);
}
