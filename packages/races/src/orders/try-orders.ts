import type { Network } from '../network.js';
import { toPredicate, type Match } from '../request.js';
import { describeOrder, replayOf } from './describe.js';
import { play, type Conductor, type RaceTest, type Run, type Step } from './play.js';
import { createOrderTree, seededPick } from './tree.js';

export type { RaceTest };

export interface OrderOptions {
  /** Up to this many orders, all are tried. Beyond it, a sample of this many. 100 unless given. */
  limit?: number;
  /** Picks the sample. 1 unless given. */
  seed?: number;
  /** Plays only this order, as a failure gives it. */
  replay?: string;
  /** Only these requests are reordered. */
  match?: Match;
  /** Runs around each wait for the app to react. For React under Testing Library, give `act`. */
  wrap?: Conductor['wrap'];
}

export interface OrdersTried {
  tried: number;
  /** False if it was only a sample. */
  isComplete: boolean;
}

export class RaceError extends Error {
  override name = 'RaceError';
  /** The failing order in words, a step to a line. */
  readonly order: string[];
  readonly replay: string;

  constructor(headline: string, run: Run) {
    const [order, replay, cause] = [describeOrder(run), replayOf(run), run.failure?.error];
    const lines = [
      headline,
      ...order.map((line, index) => `  ${index + 1}. ${line}`),
      `Then the check failed: ${cause instanceof Error ? cause.message : String(cause)}`,
      `To play only this order, pass { replay: '${replay}' }.`,
    ];
    super(lines.join('\n'), { cause });
    this.order = order;
    this.replay = replay;
  }
}

const disorderOf = ({ steps }: Run): number => steps.filter(({ overtook }) => overtook > 0).length;

/** The fewest steps, then the fewest of them out of turn, and then the quickest to tell. */
const byLength = (a: Run, b: Run): number =>
  a.steps.length - b.steps.length ||
  disorderOf(a) - disorderOf(b) ||
  describeOrder(a).length - describeOrder(b).length;

/** Takes the named steps, and after them the oldest. */
function following(replay: string): Conductor['choose'] {
  const names: string[] = replay.match(/\S+/g) ?? [];
  return (possible) => {
    const wanted = names.shift();
    const step = wanted ? possible.find(({ name }) => name === wanted) : possible[0];
    if (step) return step;
    throw new Error(
      `The step "${wanted}" cannot be replayed. The test no longer sends the same requests.`,
    );
  };
}

/** A sample's failure is rarely the simplest, so each step out of turn is tried in turn instead. */
async function shrink(
  run: Run,
  playWith: (choose: Conductor['choose']) => Promise<Run>,
): Promise<Run> {
  for (const [index, { overtook }] of run.steps.entries()) {
    if (overtook === 0) continue;
    const picks = run.steps.map((step, at) => (at === index ? 0 : step.overtook));
    const simpler = await playWith((possible) => possible[picks.shift() ?? 0] ?? possible[0]);
    if (simpler.failure && byLength(simpler, run) < 0) return shrink(simpler, playWith);
  }
  return run;
}

/**
 * Plays a test in each order in which its overlapping requests can arrive and be answered. Rejects
 * with a `RaceError` that tells the shortest order that fails.
 */
export async function tryOrders<Context = void>(
  network: Network,
  test: RaceTest<Context>,
  { limit = 100, seed = 1, replay, match, wrap }: OrderOptions = {},
): Promise<OrdersTried> {
  if (!(limit >= 1)) throw new TypeError(`"limit" is at least 1, but this is ${limit}.`);
  const matches = match === undefined ? () => true : toPredicate(match);
  const playWith = (choose: Conductor['choose']) => play(network, test, { choose, matches, wrap });

  if (replay !== undefined) {
    const run = await playWith(following(replay));
    if (run.failure) throw new RaceError('The replayed order fails:', run);
    return { tried: 1, isComplete: false };
  }

  const [tree, pick] = [createOrderTree(), seededPick(seed)];
  const runs: Run[] = [];
  while (runs.length < limit && !tree.isDone()) {
    const { choose, end } = tree.explore(runs.length === 0 ? (steps: Step[]) => steps[0] : pick);
    const run = await playWith(choose);
    if (runs.length === 0 && run.failure) {
      throw new RaceError('It fails even when every request is answered in turn:', run);
    }
    if (run.steps.length === 0) {
      throw new Error(
        'The actions sent no request. If they send after a delay, wait for it in `actions`, or raise `quietTime`.',
      );
    }
    runs.push(run);
    end();
  }

  const failures = runs.filter(({ failure }) => failure).toSorted(byLength);
  const [shortest] = failures;
  if (!shortest) return { tried: runs.length, isComplete: tree.isDone() };
  const among = tree.isDone()
    ? `the ${runs.length} possible orders`
    : `${runs.length} orders sampled with seed ${seed}`;
  throw new RaceError(
    `${failures.length} of ${among} failed. The shortest:`,
    tree.isDone() ? shortest : await shrink(shortest, playWith),
  );
}
