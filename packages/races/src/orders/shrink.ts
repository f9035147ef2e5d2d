import {
  inTurn,
  isFailure,
  isPossible,
  isSame,
  isUsers,
  movesOf,
  type Chooser,
  type Move,
} from './moves.js';
import type { Run, Turn } from './play.js';

/** A failure of the oldest request is in turn too. */
export function isInTurn({ move, options }: Pick<Turn, 'move' | 'options'>): boolean {
  const calm = inTurn(options);
  return !calm || (isUsers(calm) === isUsers(move) && calm.nth === move.nth);
}

/** Repeats a run as far as it can, but takes the moves from `from` up to `to` in turn. */
function calming(moves: Move[], from: number, to: number): Chooser {
  let [left, made] = [moves, 0];
  return {
    choose(options) {
      const calm = inTurn(options);
      const isCalm = made >= from && made < to;
      const isWanted = (move: Move) =>
        (move.kind !== 'wait' || options.user?.kind === 'wait') &&
        (!isCalm || (isFailure(move) && isInTurn({ move, options })));
      const chosen = left.find((move) => isPossible(move, options) && isWanted(move)) ?? calm;
      const place = left.findIndex((move) => chosen && isSame(move, chosen));
      left = left.filter((_, index) => index !== place);
      made += 1;
      return chosen;
    },
  };
}

/** Tries each move that is out of turn in turn instead, and keeps every such run that still fails. */
export async function shrink<Failed extends Run>(
  run: Failed,
  playIfFails: (chooser: Chooser) => Promise<Failed | undefined>,
): Promise<Failed> {
  for (let index = 0; index < run.turns.length; index += 1) {
    const turn = run.turns[index];
    if (!turn || isInTurn(turn)) continue;
    const moves = movesOf(run);
    const isLast = run.turns.slice(index + 1).every(isInTurn);
    // With every move before it in turn and no failure, that would be the calm run.
    const mayCalmRest = moves.some(isFailure) || !run.turns.slice(0, index).every(isInTurn);
    run =
      (mayCalmRest ? await playIfFails(calming(moves, index, Infinity)) : undefined) ??
      (isLast ? undefined : await playIfFails(calming(moves, index, index + 1))) ??
      run;
  }
  return run;
}
