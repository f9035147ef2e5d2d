import type { SentRequest } from '@state-lab/races';
import { cartSchema, readJson } from '@state-lab/shared';
import { controlAt, EVERY_CHANGE, isField, nameOf } from '@/scenarios/driver/dom';
import type { Stage } from '@/scenarios/driver/stage';
import { shopScreen } from '@/scenarios/screens/shop';

/** One thing that happened in a run. `at` is from `performance.now()`. */
export type Happening = { at: number } & (
  | { kind: 'step' | 'action' | 'screen' | 'server'; text: string }
  | { kind: 'sent' | 'arrived' | 'ended'; request: SentRequest }
);

export interface Recording {
  happenings: () => Happening[];
  noteStep: (caption: string) => void;
  stop: () => void;
}

type Note = (kind: 'action' | 'screen' | 'server', text: string, at?: number) => void;

function watchActions(element: Element, note: Note, signal: AbortSignal): void {
  function onEvent({ type, target }: Event): void {
    const { control } = controlAt(target) ?? {};
    if (!control) return;
    if (type === 'click') note('action', `Press ${nameOf(control)}`);
    else if (isField(control)) note('action', `${nameOf(control)}: “${control.value}”`);
  }
  for (const type of ['click', 'input', 'change']) {
    element.addEventListener(type, onEvent, { capture: true, signal });
  }
}

const describe = (quantities: Record<string, number>): string =>
  Object.entries(quantities)
    .map(([name, quantity]) => `${quantity} × ${name}`)
    .join(', ') || 'an empty cart';

/** The cart is small enough to follow on both sides, which shows the moment at which they part. */
function watchCart(
  { driver, sandbox: { network } }: Stage,
  element: Element,
  note: Note,
  signal: AbortSignal,
): void {
  const shop = shopScreen(driver);
  const last = { screen: '', server: '' };
  function noteIfNew(side: keyof typeof last, text: string, at?: number): void {
    if (text !== last[side]) note(side, text, at);
    last[side] = text;
  }

  const observer = new MutationObserver(() => {
    if (shop.cart.root()?.ariaBusy === 'false') noteIfNew('screen', describe(shop.quantities()));
  });
  observer.observe(element, EVERY_CHANGE);

  let version = -1;
  const unsubscribe = network.onAnswer(({ text, askedAt }) => {
    const { data: cart } = cartSchema.safeParse(readJson(text));
    // A repeat is answered with the cart as it was then.
    if (!cart || cart.version < version || !driver.address().startsWith('/shop')) return;
    version = cart.version;
    const lines = cart.lines.map(({ product, quantity }) => [product.name, quantity] as const);
    noteIfNew('server', describe(Object.fromEntries(lines)), askedAt);
  });
  signal.addEventListener('abort', () => (observer.disconnect(), unsubscribe()));
}

/** Follows a pane from outside, so it knows neither the scenario nor the implementation. */
export function record(stage: Stage, element: Element): Recording {
  const controller = new AbortController();
  const notes: Happening[] = [];
  const note: Note = (kind, text, at = performance.now()) => void notes.push({ kind, text, at });
  let requests: readonly SentRequest[] | undefined;
  watchActions(element, note, controller.signal);
  watchCart(stage, element, note, controller.signal);

  const legsOf = (request: SentRequest): Happening[] =>
    (
      [
        ['sent', request.sentAt],
        ['arrived', request.arrivedAt],
        ['ended', request.endedAt],
      ] as const
    ).flatMap(([kind, at]) => (at === undefined ? [] : { kind, at, request }));

  return {
    noteStep: (text) => void notes.push({ kind: 'step', text, at: performance.now() }),
    happenings: () =>
      [...notes, ...(requests ?? stage.sandbox.network.requests()).flatMap(legsOf)].toSorted(
        inOrder,
      ),
    stop() {
      controller.abort();
      requests ??= stage.sandbox.network.requests();
    },
  };
}

/** A browser's clock is coarse, so what shares a moment goes by cause and effect. */
const CAUSES = ['step', 'action', 'sent', 'arrived', 'server', 'ended', 'screen'];
const inOrder = (a: Happening, b: Happening): number =>
  a.at - b.at || CAUSES.indexOf(a.kind) - CAUSES.indexOf(b.kind);
