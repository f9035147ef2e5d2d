import { useEffect, useEffectEvent, useRef } from 'react';
import { headsOfQueues, type Write } from './outbox';

/**
 * Sends each write once, when it reaches the head of its queue. `deliver` sees the state as it is
 * then, and must end by dispatching an action that takes the write out of the outbox.
 */
export function useOutbox<Item extends Write>(
  outbox: Item[],
  deliver: (write: Item) => Promise<void>,
): void {
  // Not their idempotency keys: a write that is tried again may be queued before the first has been seen to go.
  const onTheWire = useRef<Item[]>([]);
  const start = useEffectEvent(deliver);

  useEffect(() => {
    // Scenario: rapid-quantity, remove-while-pending, checkout-while-pending, own-conflict
    const heads = headsOfQueues(outbox);
    for (const write of heads) {
      if (!onTheWire.current.includes(write)) void start(write);
    }
    onTheWire.current = heads;
  }, [outbox]);
}
