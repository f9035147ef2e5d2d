import { TICK } from '../log.js';
import type { Network } from '../network.js';
import { now, sleep } from '../real-time.js';
import type { SentRequest } from '../request.js';
import { holdBothLegs } from './gates.js';
import { isPossible, isUsers, type Chooser, type Move, type Options } from './moves.js';
import { createUser, type Step, type User } from './user.js';

export type Wrap = (work: () => Promise<void>) => PromiseLike<unknown>;

/** Resolves to whether it came true in time. */
type Until = (isTrue: () => unknown, milliseconds: number) => Promise<boolean>;

/** What every run of one search shares. */
export interface Stage<Context> {
  network: Network;
  matches: (request: SentRequest) => boolean;
  wrap: Wrap | undefined;
  rest: (isBusy?: () => unknown) => Promise<void>;
  setUp: (() => Context | Promise<Context>) | undefined;
  steps: Step<Context>[];
  tearDown: ((context: Context) => unknown) | undefined;
  keepsAbortedWrites: boolean;
}

/** How long one run waits for what the network does not show: the user's steps, and the app's timers. */
export type Pace = (run: {
  user: User;
  sent: () => SentRequest[];
  until: Until;
  pause: (milliseconds: number) => Promise<void>;
}) => {
  /** How long a planned move may take to become possible. */
  planTime: number;
  forStep: (move: Move, hasMoved: () => boolean, isHolding: boolean) => Promise<unknown>;
  afterMove?: (move: Move) => Promise<void>;
  /** Before each choice. */
  beforeChoice?: (isHolding: () => boolean) => Promise<void>;
};

export interface Turn {
  move: Move;
  options: Options;
  /** The step that it gave time to did nothing more, so that is waiting for an answer. */
  isBlocked: boolean;
}

export interface Run {
  turns: Turn[];
  /** As they ended. The first is request 1. */
  requests: SentRequest[];
  /** The step at which the user had to stop: it threw, never ended, or its `when` stayed false. */
  stopped?: { nth: number; error: unknown } | undefined;
}

/** A run that has come to rest, and is still open. */
export interface Ending<Context> extends Run {
  /** `tearDown` is given whatever is here at the end. */
  context: Context;
  settle: () => Promise<void>;
  until: Until;
}

/** The run that has each network. A test that times out leaves its search going. */
const running = new WeakMap<Network['internals'], object>();

export function endRunOn({ internals }: Network): void {
  if (running.delete(internals)) internals.dropRules();
}

/** Runs the test once, and has its end judged. */
export async function play<Context, Verdict>(
  stage: Stage<Context>,
  chooser: Chooser,
  pace: Pace,
  judge: (ending: Ending<Context>) => Promise<Verdict>,
): Promise<Run & { verdict: Verdict }> {
  const { network, wrap } = stage;
  const run = {};
  running.set(network.internals, run);
  const hasNetwork = () => running.get(network.internals) === run;
  function stopIfEnded(): void {
    if (!hasNetwork()) throw new Error('Another search has taken over the network.');
  }
  let isStepBusy = (): boolean => false;
  let isServerBusy: (() => boolean) | undefined;

  async function settle(event?: () => void): Promise<void> {
    const rest = () => stage.rest(() => (stopIfEnded(), isServerBusy?.()));
    // Inside `act`, React would keep back the very render that a step is waiting for.
    if (!wrap || isStepBusy()) return (event?.(), rest());
    await wrap(() => (event?.(), rest()));
    // What the wrapper flushed as it ended may have sent more.
    await wrap(rest);
  }

  async function until(isTrue: () => unknown, milliseconds: number): Promise<boolean> {
    for (const began = now(); !(await isTrue());) {
      stopIfEnded();
      if (now() - began >= milliseconds) return false;
      await (wrap && !isStepBusy() ? wrap(() => sleep(5 * TICK)) : sleep(TICK));
    }
    return true;
  }

  async function pause(milliseconds: number): Promise<void> {
    if (milliseconds <= 0) return;
    await until(() => false, milliseconds);
    await settle();
  }

  async function setUp(): Promise<Context> {
    network.internals.dropRules();
    network.internals.clearLog();
    await stage.rest();
    // With no `setUp`, the context is `void`.
    return (await stage.setUp?.()) as Context;
  }

  const context = await setUp().catch((error: unknown) => {
    if (hasNetwork()) endRunOn(network);
    throw error;
  });
  const ending: Ending<Context> = { turns: [], requests: [], context, settle, until };
  const user = createUser(stage.steps, context);
  let openGates: (() => void) | undefined;

  async function tearDown(): Promise<void> {
    network.internals.dropRules();
    await stage.tearDown?.(ending.context);
    // If the network will not rest, the error that is on its way says so.
    await settle().catch(() => {});
  }

  try {
    await settle();
    const gates = holdBothLegs(network, stage.matches, stage);
    [isStepBusy, isServerBusy, openGates] = [() => user.isBusy, gates.isBusy, gates.open];
    const waits = pace({ user, sent: gates.sent, until, pause });

    async function look(): Promise<Options> {
      const move = await user.nextMove();
      const isBlocked = move?.kind === 'wait' && ending.turns.at(-1)?.isBlocked;
      return { user: isBlocked ? undefined : move, held: gates.held() };
    }

    /** Waits until there is something to choose, or nothing more will come. */
    async function nextOptions(): Promise<Options> {
      const isHolding = () => gates.held().length > 0;
      const canGoOn = () => !user.isBusy || isHolding();
      if (!canGoOn()) {
        await waits.forStep({ kind: 'wait', nth: user.started }, canGoOn, false);
        if (!canGoOn()) return { held: [], user: undefined };
        await settle();
      }
      const wasBusy = user.isBusy;
      await waits.beforeChoice?.(isHolding);
      const wanted = chooser.wanted?.();
      const canHappen = async () => !wanted || isPossible(wanted, await look());
      if (!(await canHappen()) && (await until(canHappen, waits.planTime))) await settle();
      if (user.hasStepsLeft() && !user.isBusy) {
        await until(async () => isHolding() || (await user.nextMove()), network.timeout);
      }
      const options = await look();
      // Meanwhile the step may have ended, or aborted all that was held.
      return canGoOn() && wasBusy === user.isBusy ? options : nextOptions();
    }

    for (;;) {
      const options = await nextOptions();
      const move = chooser.choose(options);
      if (!move) break;
      const turn = { move, options, isBlocked: false };
      ending.turns.push(turn);
      if (isUsers(move)) {
        const before = gates.sent().length;
        if (move.kind === 'step') void user.start();
        const hasMoved = () => !user.isBusy || gates.sent().length > before;
        await waits.forStep(move, hasMoved, options.held.length > 0);
        await settle();
        turn.isBlocked = options.held.length > 0 && !hasMoved();
      } else {
        await settle(() => gates.take(move));
      }
      await waits.afterMove?.(move);
    }

    ending.stopped = user.whyStopped();
    if (gates.held().length > 0) await settle(gates.open);
    gates.open();
    ending.requests = gates.sent();
    const verdict = await judge(ending);
    return { turns: ending.turns, requests: ending.requests, stopped: ending.stopped, verdict };
  } finally {
    openGates?.();
    if (hasNetwork()) await tearDown().finally(() => hasNetwork() && endRunOn(network));
  }
}
