// The bug: a change that is on screen but not yet delivered is lost with a reload or an outage.
// Here it is stored first, and retried in order until the API accepts or refuses it.
//
//   const [waiting, write] = useKeptWrites({ storage, prefix: 'cart.', isChange, send, onExpired });
//   const shown = waiting.reduce((cart, { change }) => apply(cart, change), confirmed);
//
// Sending goes on after the component unmounts. Each mount acts as a tab of its own, so call it
// once, above everything that shows the writes. To change `prefix`, remount it with a `key`.
import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import { createWriteQueue, type Kept, type Options } from '../any/kept-writes';

export type { Kept };

export function useKeptWrites<Change>(options: Options<Change>) {
  const [queue] = useState(() => createWriteQueue(options));
  const [waiting, setWaiting] = useState(queue.stored);

  // A retry can come long after the render that made the write, and must use the latest options.
  const send = useRef(options.send);
  useLayoutEffect(() => {
    send.current = options.send;
    queue.setOptions(options);
  });

  async function deliver(kept: Kept<Change>): Promise<void> {
    await queue.deliver(kept, ({ change, key }) => send.current(change, key));
    setWaiting((all) => all.filter(({ key }) => key !== kept.key));
  }

  const deliverWaiting = useEffectEvent(() => waiting.forEach((kept) => void deliver(kept)));
  useEffect(() => deliverWaiting(), []);

  function write(change: Change): void {
    const kept = queue.keep(change);
    setWaiting((all) => [...all, kept]);
    void deliver(kept);
  }

  return [waiting, write] as const;
}
