import type { Network } from '../network.js';
import { after } from '../real-time.js';
import { listRequests, type SentRequest } from '../request.js';

/** It runs once for each order, so `setUp` must start from the same data every time. */
export interface RaceTest<Context = void> {
  /** Resets the data and opens the app. Its requests are answered as usual. */
  setUp?: () => Context | Promise<Context>;
  /** What the user does. Its requests are held, so it must not wait for their answers. */
  actions: (context: Context) => unknown;
  /** Throws if the outcome is wrong. It runs once everything has been answered. */
  check: (context: Context) => unknown;
  tearDown?: (context: Context) => unknown;
}

/** One leg of one request: `>2` is the second request arriving, and `<2` is its answer. */
export interface Step {
  name: string;
  nth: number;
  leg: 'request' | 'answer';
  request: SentRequest;
}

export interface Run {
  /** With each, how many older steps it overtook. */
  steps: (Step & { overtook: number })[];
  failure?: { error: unknown };
}

export interface Conductor {
  /** Picks the next step from those that can happen now, which are oldest first. */
  choose: (possible: Step[]) => Step | undefined;
  matches: (request: SentRequest) => boolean;
  wrap?: (work: () => Promise<void>) => PromiseLike<unknown>;
}

/** An app that polls would never be done. Beyond this, requests are answered as they come. */
const MAX_STEPS = 60;

/** Holds every request on its way there and on its way back. */
function holdBothLegs(network: Network, matches: Conductor['matches']) {
  const gates = new Map<Step, () => void>();
  let count = 0;
  let isOpen = false;

  const remove = network.addFault(async ({ request, pass, holdUntil }) => {
    if (!matches(request)) return pass();
    const nth = ++count;
    async function wait(leg: Step['leg']): Promise<void> {
      const step = { name: `${leg === 'request' ? '>' : '<'}${nth}`, nth, leg, request };
      if (!isOpen) await holdUntil(new Promise((resolve) => gates.set(step, resolve)));
    }
    await wait('request');
    return pass().finally(() => wait('answer'));
  });

  const isLive = ({ request }: Step) =>
    network.requests(({ id, state }) => id === request.id && state === 'held').length > 0;
  return {
    possible: () => [...gates.keys()].filter(isLive).toSorted((a, b) => a.nth - b.nth),
    take(step: Step): void {
      gates.get(step)?.();
      gates.delete(step);
    },
    openAll(): void {
      isOpen = true;
      remove();
      for (const open of gates.values()) open();
    },
  };
}

/** Rejects if the actions stand still while a request is held, as they would then wait for ever. */
async function perform(network: Network, actions: () => unknown): Promise<void> {
  let cancel: (() => void) | undefined;
  let unsubscribe: (() => void) | undefined;
  const stalled = new Promise((_resolve, reject) => {
    const giveUp = () =>
      reject(
        new Error(
          `The actions did not finish. They must not wait for an answer, since all are held. ${listRequests(network.requests())}`,
        ),
      );
    unsubscribe = network.subscribe(() => {
      cancel?.();
      cancel = after(network.timeout, giveUp);
    });
  });
  try {
    await Promise.race([actions(), stalled]);
  } finally {
    cancel?.();
    unsubscribe?.();
  }
}

/** Runs the test once. Only an error from `check` is a failure; any other is the test's own, and is thrown. */
export async function play<Context>(
  network: Network,
  test: RaceTest<Context>,
  { choose, matches, wrap }: Conductor,
): Promise<Run> {
  async function settleAfter(event?: () => void): Promise<void> {
    const work = () => (event?.(), network.settled());
    if (!wrap) return work();
    await wrap(work);
    // What the wrapper flushed as it ended may have sent more.
    await wrap(network.settled);
  }

  await network.reset();
  // With no `setUp`, the context is `void`.
  const context = (await test.setUp?.()) as Context;
  await settleAfter();
  const gates = holdBothLegs(network, matches);
  const steps: Run['steps'] = [];
  try {
    await perform(network, () => test.actions(context));
    await settleAfter();
    while (steps.length < MAX_STEPS) {
      const possible = gates.possible();
      const step = possible.length > 0 ? choose(possible) : undefined;
      if (!step) break;
      steps.push({ ...step, overtook: possible.indexOf(step) });
      await settleAfter(() => gates.take(step));
    }
    if (gates.possible().length > 0) await settleAfter(gates.openAll);
    gates.openAll();

    try {
      await test.check(context);
      return { steps };
    } catch (error) {
      return { steps, failure: { error } };
    }
  } finally {
    gates.openAll();
    await test.tearDown?.(context);
    await settleAfter();
  }
}
