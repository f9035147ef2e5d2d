import type { SentRequest } from '@state-lab/races';
import { cartSchema, readJson } from '@state-lab/shared';
import type { Driver, Stage } from '@/scenarios/driver/stage';
import type { Happening, TakeNote } from './happening';
import { merge } from './merge';
import { narrate } from './narrate';
import { describeCart, watchActions, watchScreen } from './watch-tab';

export interface Recording {
  /** The one to give the scenario. */
  driver: Driver;
  happenings: () => Happening[];
  noteStep: (caption: string) => void;
  stop: () => void;
}

const legsOf = (request: SentRequest): Happening[] =>
  (
    [
      ['sent', request.sentAt],
      // One that is let through while offline gets no further.
      ['arrived', request.state === 'failed' ? undefined : request.arrivedAt],
      ['ended', request.endedAt],
    ] as const
  ).flatMap(([kind, at]) => (at === undefined ? [] : { kind, at, request }));

/** Follows a pane from outside, so it knows neither the scenario nor the implementation. */
export function record({ driver, sandbox: { network }, onScreenChange }: Stage): Recording {
  const notes: Happening[] = [];
  const latest = new Map<string, string>();
  /** As they stood when the recording stopped. */
  let finalRequests: readonly SentRequest[] | undefined;
  let tabs = 0;
  let cartVersion = -1;

  const note: TakeNote = (next, at = performance.now()) => {
    const topic = `${next.kind} ${next.tab} ${next.subject}`;
    const isState = next.subject && next.kind !== 'other';
    if (finalRequests || (isState && latest.get(topic) === next.text)) return;
    latest.set(topic, next.text);
    notes.push({ ...next, at });
  };

  function onTab(tabDriver: Driver): number {
    const tab = (tabs += 1);
    const noteInTab: TakeNote = (next) => note({ ...next, tab });
    watchActions(tabDriver, noteInTab);
    onScreenChange(watchScreen(tabDriver, noteInTab));
    return tab;
  }

  /** The cart is small enough to follow on the server too. */
  function onAnswer(answer: unknown, askedAt: number): void {
    const { data: cart } = cartSchema.safeParse(answer);
    // A repeat is answered with the cart as it was then.
    if (!cart || cart.version < cartVersion) return;
    cartVersion = cart.version;
    const lines = describeCart(cart.lines.map(({ product, quantity }) => [product.name, quantity]));
    note({ kind: 'server', subject: 'cart', text: `Has ${lines}` }, askedAt);
  }
  network.onAnswer(({ text, askedAt }) => onAnswer(readJson(text), askedAt));

  return {
    driver: narrate(driver, { note, onTab, onAnswer, onRestore: () => (cartVersion = -1) }),
    noteStep: (text) => note({ kind: 'step', text }),
    happenings: () => merge(notes, (finalRequests ?? network.requests()).flatMap(legsOf)),
    stop: () => void (finalRequests ??= network.requests()),
  };
}
