import { NetworkError, type Network } from '../network.js';
import type { SentRequest } from '../request.js';
import { isRead, type Held, type Move } from './moves.js';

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

interface Gate {
  request: SentRequest;
  hasArrived: boolean;
  open: (kind: Move['kind']) => void;
}

/** Holds each matching request on its way there, and again on its way back. */
export function holdBothLegs(
  network: Network,
  matches: (request: SentRequest) => boolean,
  { keepsAbortedWrites }: { keepsAbortedWrites: boolean },
): Gates {
  const sent: SentRequest[] = [];
  const gates = new Map<number, Gate>();
  let onServer = 0;
  let isOpen = false;

  const asItIsNow = (request: SentRequest): SentRequest =>
    network.requests().find(({ id }) => id === request.id) ?? request;

  // Before the rules, so that a request which one of them fails is held like any other.
  network.internals.addFirst(async ({ request, pass, passAnyway, holdUntil }) => {
    if (isOpen || !matches(request)) return pass();
    const nth = sent.push(request);

    async function wait(hasArrived: boolean): Promise<Move['kind'] | undefined> {
      let taken: Move['kind'] | undefined;
      if (isOpen) return taken;
      await holdUntil(
        new Promise((resolve) => {
          gates.set(nth, { request, hasArrived, open: (kind) => ((taken = kind), resolve()) });
        }),
      );
      if (taken === 'fail' || taken === 'lose' || taken === 'drop') {
        throw new NetworkError('The request was made to fail');
      }
      return taken;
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
      [...gates]
        .map(([nth, { request, hasArrived }]) => ({
          nth,
          hasArrived,
          isRead: isRead(request),
          isAborted: asItIsNow(request).state === 'aborted',
        }))
        .filter(
          (each) => !each.isAborted || (keepsAbortedWrites && !each.isRead && !each.hasArrived),
        )
        .toSorted((a, b) => a.nth - b.nth),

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
