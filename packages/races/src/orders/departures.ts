// The orders of `findRaces`. In the calm run each request is answered in turn, and each step waits
// for rest. A departure makes one leg slow: it then waits until nothing else can happen, or until
// another departure lets it go. A failure is a departure too, and a slow leg may fail at no more cost.
//
// A read's arrival changes nothing, so it is no choice of its own. All that matters is how many
// writes have arrived before it, and that is chosen when it is answered.
import { isFailure, isPossible, isUsers, nameOf } from './moves.js';
import type { Held, Move, Options } from './moves.js';

export interface Plan {
  /** Without the arrivals of reads, unless it is a replay. */
  moves: Move[];
  isReplay?: boolean;
  /** For some reads, by their number: how many writes arrive before them. */
  writesBefore: Record<number, number>;
  departures: number;
  /** The labels of the requests that it makes slow. */
  slowed: string[];
}

export const CALM: Plan = { moves: [], writesBefore: {}, departures: 0, slowed: [] };

/** Among equals, an order with no failure comes first, and one with a lost answer last. */
const costOf = ({ moves, departures }: Plan): number =>
  departures * 3 + Math.max(0, ...moves.map(({ kind }) => ['fail', 'lose'].indexOf(kind) + 1));

export const byLikelihood = (a: Plan, b: Plan): number => costOf(a) - costOf(b);

const legOf = (held: Held): Move => ({
  kind: held.isRead || held.hasArrived ? 'answer' : 'arrive',
  nth: held.nth,
});

/** Decides one run. */
export interface Chooser {
  /** The planned move that comes next. The run gives that time to become possible. */
  wanted: () => Move | undefined;
  /** Nothing ends the run. */
  choose: (options: Options) => Move | undefined;
  /** The planned move that could not be made, if there was one. The plan was given up there. */
  missed?: Move;
  /** The plans that would have departed from this run later on. */
  branches: Plan[];
}

/** Follows a plan and then departs no more. */
export function departing(plan: Plan, failures = 0): Chooser {
  const made: Move[] = [];
  const slow = new Set<string>();
  /** For each read: how many writes had arrived when it was sent, and when it arrived. */
  const reads = new Map<number, { sent: number; arrived?: number }>();
  let writes = 0;

  const isSlow = (request: Held) => slow.has(nameOf(legOf(request)));
  const branch = (move: Move, more: number, change?: Partial<Plan>) =>
    chooser.branches.push({
      ...plan,
      moves: [...made, move],
      departures: plan.departures + more,
      ...change,
    });

  /** A read arrives as soon as the writes that were sent before it have, unless the plan says. */
  const readToArrive = ({ held }: Options) =>
    held.find(({ nth, isRead, hasArrived }) => {
      if (!isRead || hasArrived) return false;
      const planned = plan.writesBefore[nth];
      if (planned !== undefined) return writes >= planned;
      return !held.some((other) => other.nth < nth && !other.isRead && !other.hasArrived);
    });

  /** The default comes first. Taking a later one passes over, and so slows, all before it. */
  function ranked({ held, user }: Options): { move: Move; request?: Held }[] {
    const legs = (some: Held[]) => some.map((request) => ({ move: legOf(request), request }));
    return [
      ...legs(held.filter((each) => !isSlow(each))),
      ...(user ? [{ move: user }] : []),
      ...legs(held.filter(isSlow)),
    ];
  }

  function noteOtherMoves(choices: ReturnType<typeof ranked>): void {
    const mayFail = made.filter(isFailure).length < failures;
    for (const [passed, { move, request }] of choices.entries()) {
      const labels = choices.slice(0, passed).flatMap((each) => each.request?.label ?? []);
      const slowed = [...plan.slowed, ...labels];
      if (passed > 0) branch(move, passed, { slowed });
      if (!request) continue;
      const { nth, isRead, hasArrived, isAborted } = request;
      // When an aborted write gets lost makes no difference, so that is only tried last.
      if (isAborted && choices.every((each) => each.request?.isAborted) && passed === 0) {
        branch({ kind: 'drop', nth }, 1);
      }
      if (isAborted || !mayFail) continue;
      const kind = hasArrived && !isRead ? 'lose' : 'fail';
      branch({ kind, nth }, passed + (isSlow(request) ? 0 : 1), { slowed });
    }
  }

  function noteOtherArrivals(answer: Move): void {
    const read = reads.get(answer.nth);
    if (!read || answer.nth in plan.writesBefore) return;
    for (let count = read.sent; count <= writes; count += 1) {
      if (count === (read.arrived ?? writes)) continue;
      branch(answer, 1, { writesBefore: { ...plan.writesBefore, [answer.nth]: count } });
    }
  }

  const chooser: Chooser = {
    branches: [],
    wanted: () => (chooser.missed ? undefined : plan.moves[made.length]),

    choose(options) {
      for (const { nth, isRead } of options.held) {
        if (isRead && !reads.has(nth)) reads.set(nth, { sent: writes });
      }
      const arriving = readToArrive(options);
      if (arriving && !(plan.isReplay && chooser.wanted())) {
        reads.set(arriving.nth, { sent: writes, ...reads.get(arriving.nth), arrived: writes });
        return { kind: 'arrive', nth: arriving.nth };
      }

      const wanted = chooser.wanted();
      if (wanted && !isPossible(wanted, options)) chooser.missed = wanted;
      const choices = ranked(options);
      const move = chooser.wanted() ?? choices[0]?.move;
      if (!move) return undefined;

      if (!chooser.missed) {
        if (made.length >= plan.moves.length) noteOtherMoves(choices);
        if (made.length >= plan.moves.length - 1 && move.kind === 'answer') noteOtherArrivals(move);
      }
      const place = choices.findIndex(({ request }) =>
        isUsers(move) ? !request : request?.nth === move.nth,
      );
      for (const { request } of place < 0 ? [] : choices.slice(0, place)) {
        if (request) slow.add(nameOf(legOf(request)));
      }
      if (move.kind === 'arrive') writes += 1;
      made.push(move);
      return move;
    },
  };
  return chooser;
}
