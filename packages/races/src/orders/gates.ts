import { NetworkError, type Network } from '../network.js';
import { isRead, type SentRequest } from '../request.js';
import type { Held, Move } from './moves.js';

export interface Gates {
  /** Every request that has met them, as it is now. The first is request 1. */
  sent: () => SentRequest[];
  held: () => Held[];
  take: (move: Move) => void;
  /** Whether the server has an aborted write in hand, which the log no longer follows. */
  isBusy: () => boolean;
  /** From now on, nothing is held. */
  open: () => void;
}

type Kind = Move['kind'];

/** Holds each matching request on its way there, and again on its way back. */
export function holdBothLegs(network: Network, matches: (request: SentRequest) => boolean): Gates {
  const sent: SentRequest[] = [];
  const gates = new Map<number, { hasArrived: boolean; open: (kind: Kind) => void }>();
  let onServer = 0;
  let isOpen = false;

  const asItIsNow = (request: SentRequest): SentRequest =>
    network.requests().find(({ id }) => id === request.id) ?? request;

  // Before the rules, so that a request which one of them fails is held like any other.
  network.internals.addFirst(async ({ request, pass, passAnyway, holdUntil }) => {
    if (isOpen || !matches(request)) return pass();
    const nth = sent.push(request);

    async function wait(hasArrived: boolean): Promise<Kind> {
      if (isOpen) return 'arrive';
      const taken = new Promise<Kind>((open) => gates.set(nth, { hasArrived, open }));
      await holdUntil(taken.then(() => {}));
      if (['arrive', 'answer'].includes(await taken)) return taken;
      throw new NetworkError('The request was made to fail');
    }

    const first = await wait(false);
    if (asItIsNow(request).state === 'aborted' && first === 'arrive' && !isOpen) {
      onServer += 1;
      return passAnyway().finally(() => (onServer -= 1));
    }
    return first === 'answer' ? pass() : pass().finally(() => wait(true));
  });

  return {
    sent: () => sent.map(asItIsNow),
    isBusy: () => onServer > 0,

    held: () =>
      sent.flatMap((request, index) => {
        const [nth, { label, state }] = [index + 1, asItIsNow(request)];
        const [isAborted, hasArrived] = [state === 'aborted', gates.get(nth)?.hasArrived];
        // Once aborted, only a write that has yet to arrive can make a difference.
        if (hasArrived === undefined || (isAborted && (isRead(request) || hasArrived))) return [];
        return { nth, label, isRead: isRead(request), hasArrived, isAborted };
      }),

    take({ kind, nth }) {
      gates.get(nth)?.open(kind);
      gates.delete(nth);
    },

    open() {
      isOpen = true;
      for (const gate of gates.values()) gate.open('arrive');
      gates.clear();
    },
  };
}
