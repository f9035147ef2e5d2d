import type { Network } from '../network.js';
import { after } from '../real-time.js';
import { listRequests } from '../request.js';
import {
  isSame,
  isUsers,
  movesOf,
  nameOf,
  nextLeg,
  readReplay,
  type Chooser,
  type Move,
} from './moves.js';
import { play, type Pace, type Run } from './play.js';
import { messageOf, RaceError } from './race-error.js';
import {
  following,
  prepare,
  refuseMissed,
  search,
  type OrdersTried,
  type SearchOptions,
} from './search.js';
import { isInTurn, shrink } from './shrink.js';
import { tell } from './story.js';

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

export interface OrderOptions extends SearchOptions {
  /** Picks the sample, where there are more orders than the limit. 1 unless given. */
  seed?: number;
}

type Checked = Run & { verdict: { error: unknown } | undefined };

/** An app that polls would never be done. Beyond this, requests are answered as they come. */
const MAX_LEGS = 60;
/** The network may take this many of its time-outs to come to rest. */
const ANSWER_TIMEOUTS = 10;
const ACTIONS: Move = { kind: 'step', nth: 1 };

/** Nothing is let go until the actions have ended, and no late request is waited for. */
const pace: Pace = ({ user, until }) => ({
  planTime: 250,
  forStep: () => until(() => !user.isBusy, Infinity),
});

/** Rejects if the actions stand still while a request is held, as they would then wait for ever. */
async function perform(network: Network, actions: () => unknown): Promise<void> {
  let cancel: (() => void) | undefined;
  let unsubscribe: (() => void) | undefined;
  const stalled = new Promise((_resolve, reject) => {
    const giveUp = () =>
      reject(
        new Error(
          `The actions did not finish. They must not wait for an answer, since all are held. Under findRaces a step may. ${listRequests(network.requests())}`,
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

/** The same seed gives the same picks. */
function seededPick(seed: number): <Item>(items: Item[]) => Item | undefined {
  let state = seed;
  return (items) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return items[Math.floor((state / 2 ** 32) * items.length)];
  };
}

const disorderOf = ({ turns }: Run): number => turns.filter((turn) => !isInTurn(turn)).length;

/** The fewest moves, then the fewest of them out of turn, and then the quickest to tell. */
const byLength = (a: Run, b: Run): number =>
  a.turns.length - b.turns.length ||
  disorderOf(a) - disorderOf(b) ||
  tell(a).length - tell(b).length;

function report(headline: string, run: Checked, tried: number): RaceError {
  const cause = run.verdict?.error;
  const replay = movesOf(run)
    .flatMap((move) => (isUsers(move) ? [] : nameOf(move)))
    .join(' ');
  const ending = `Then the check failed: ${messageOf(cause)}`;
  return new RaceError({ headline, order: tell(run), ending, replay, tried, cause });
}

/**
 * Plays a test in each order in which its overlapping requests can arrive and be answered. Rejects
 * with a `RaceError` that tells the shortest order that fails.
 */
export async function tryOrders<Context = void>(
  network: Network,
  test: RaceTest<Context>,
  options: OrderOptions = {},
): Promise<OrdersTried> {
  const { seed = 1, replay, match } = options;
  const { limit, ...prepared } = prepare(network, options, ANSWER_TIMEOUTS * network.timeout);
  const stage = {
    ...prepared,
    setUp: () => test.setUp?.() as Context,
    steps: [(context: Context) => perform(network, () => test.actions(context))],
    tearDown: (context: Context) => test.tearDown?.(context),
    keepsAbortedWrites: false,
  };

  function playWith({ wanted, choose }: Chooser): Promise<Checked> {
    let moves = 0;
    const chooser: Chooser = {
      wanted,
      choose: (now) => (moves++ > MAX_LEGS ? undefined : choose(now)),
    };
    return play(stage, chooser, pace, async ({ context, stopped }) => {
      // Only an error from `check` is a failure. Any other is the test's own.
      if (stopped) throw stopped.error;
      try {
        await test.check(context);
        return undefined;
      } catch (error) {
        return { error };
      }
    });
  }

  if (replay !== undefined) {
    const follower = following([ACTIONS, ...readReplay(replay)]);
    const run = await playWith(follower);
    refuseMissed(follower);
    if (run.verdict) throw report('The replayed order fails:', run, 1);
    return { tried: 1, isComplete: false };
  }

  const pick = seededPick(seed);
  const failures: Checked[] = [];
  // The shortest plans leave the most to chance, which spreads a sample over all the orders.
  const shortestOf = (plans: Move[][]) => {
    const length = Math.min(...plans.map((plan) => plan.length));
    return pick(plans.filter((plan) => plan.length === length));
  };

  const { tried, untried } = await search([ACTIONS], limit, shortestOf, async (plan) => {
    const isFirst = plan.length === 1;
    const follower = following(plan, isFirst ? undefined : ({ held }) => pick(held.map(nextLeg)));
    const run = await playWith(follower);
    if (isFirst && run.verdict) {
      throw report('It fails even when every request is answered in turn:', run, 1);
    }
    if (run.requests.length === 0) {
      throw new Error(
        `The actions sent no request${match === undefined ? '' : ` like ${String(match)}`}. If they send after a delay, wait for it in \`actions\`, or raise \`quietTime\`. ${listRequests(network.requests())}`,
      );
    }
    if (run.verdict) failures.push(run);

    const moves = movesOf(run);
    return run.turns.flatMap(({ move, options: { held } }, index) =>
      index < plan.length || follower.missed
        ? []
        : held
            .map(nextLeg)
            .flatMap((other) => (isSame(other, move) ? [] : [[...moves.slice(0, index), other]])),
    );
  });

  const [shortest] = failures.toSorted(byLength);
  const among =
    untried === 0 ? `the ${tried} possible orders` : `${tried} orders sampled with seed ${seed}`;
  if (!shortest) {
    // Not a warning, which some test suites fail on.
    if (untried > 0) console.info(`tryOrders stopped at its limit, and found no race in ${among}.`);
    return { tried, isComplete: untried === 0 };
  }
  const playIfFails = (chooser: Chooser) => playWith(chooser).then((run) => run.verdict && run);
  throw report(
    `${failures.length} of ${among} failed. The shortest:`,
    untried === 0 ? shortest : await shrink(shortest, playIfFails),
    tried,
  );
}
