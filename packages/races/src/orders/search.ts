// What `findRaces` and `tryOrders` have in common. They differ in which order they try next, and in
// how they judge a run.
import type { Network } from '../network.js';
import { toPredicate, type Match } from '../request.js';
import { inTurn, isPossible, nameOf, type Chooser, type Move, type Options } from './moves.js';
import { endRunOn, type Stage, type Wrap } from './play.js';
import { createRest } from './rest.js';

export interface SearchOptions {
  /** It tries at most this many orders. 100 unless given. */
  limit?: number;
  /** Plays only this order, as a failure gives it. */
  replay?: string;
  /** Only these requests are reordered. */
  match?: Match;
  /** Runs around each wait for the app to react. For React under Testing Library, give `act`. */
  wrap?: Wrap;
}

export interface OrdersTried {
  tried: number;
  /** False if some orders were not tried. */
  isComplete: boolean;
}

/** Checks the options. `answerTime` is how long the network may take to come to rest. */
export function prepare(
  network: Network,
  { limit = 100, match, wrap }: SearchOptions,
  answerTime: number,
): Pick<Stage<never>, 'network' | 'matches' | 'wrap' | 'rest'> & { limit: number } {
  if (!(limit >= 1)) throw new TypeError(`"limit" is at least 1, but this is ${limit}.`);
  endRunOn(network);
  const dropped = network.internals.activeRules();
  if (dropped.length > 0) {
    throw new Error(
      `Each run begins by resetting the network, which would drop ${dropped.join(' and ')}. Make it in \`setUp\`, or call \`reset()\` first.`,
    );
  }
  const matches = match === undefined ? () => true : toPredicate(match);
  return { network, matches, wrap, limit, rest: createRest(network, matches, answerTime) };
}

export interface Follower extends Chooser {
  /** The planned move that could not be made, if there was one. The plan was given up there. */
  missed?: Move | undefined;
}

/** Makes the planned moves, and leaves the rest to `then`. */
export function following(
  moves: Move[],
  then: (options: Options) => Move | undefined = inTurn,
): Follower {
  let left = [...moves];
  const follower: Follower = {
    wanted: () => left[0],
    choose(options) {
      const move = left.shift();
      if (move && isPossible(move, options)) return move;
      follower.missed ??= move;
      left = [];
      return then(options);
    },
  };
  return follower;
}

export function refuseMissed({ missed }: Follower): void {
  if (!missed) return;
  throw new Error(
    `The step "${nameOf(missed)}" cannot be replayed. The test no longer sends the same requests.`,
  );
}

/**
 * Which orders there are is only learnt by playing them, since an answer can cause more requests.
 * So a plan is the beginning of an order, and playing it gives the plans that branch off after it.
 */
export async function search<Plan>(
  first: Plan,
  limit: number,
  next: (untried: Plan[]) => Plan | undefined,
  tryPlan: (plan: Plan) => Promise<Plan[]>,
): Promise<{ tried: number; untried: number }> {
  const untried = new Set([first]);
  let tried = 0;
  for (let plan = next([first]); plan && tried < limit; plan = next([...untried])) {
    untried.delete(plan);
    tried += 1;
    for (const branch of await tryPlan(plan)) untried.add(branch);
  }
  return { tried, untried: untried.size };
}
