// Some orders differ from others in so little that they are not worth a run.
import { isRead } from '../request.js';
import type { Plan } from './departures.js';
import { isUsers, type Move } from './moves.js';
import type { Run } from './run.js';

/** A search's letters may be in the query, or at the end of the path. */
const isAlike = (a: string, b: string): boolean =>
  a.split('?')[0] === b.split('?')[0] ||
  (a.split('/').length === b.split('/').length && (a.startsWith(b) || b.startsWith(a)));

/** `runs` are those played so far, the calm one first. */
export function withoutRepeats(plans: Plan[], runs: Run[]): Plan[] {
  const { requests = [], attempts = [] } = runs[0] ?? {};
  // Six reads for six letters have thousands of orders. All but the last two are only made slow.
  const reads = [...new Set(requests.filter(isRead).map(({ label }) => label))];
  const early = reads.filter((label) => {
    const series = reads.filter((other) => isAlike(label, other));
    return series.length > 3 && !series.slice(-2).includes(label);
  });

  // A step that has shown itself to be a mere wait is only worth starting early to get past it.
  const blocked = runs.flatMap(({ turns }) => turns.filter((turn) => turn.isBlocked));
  const isWait = attempts.map(
    (calm, index) =>
      calm.inputs.length + calm.requests.length === 0 &&
      blocked.some(({ move }) => move.nth === index + 1),
  );
  const waitsInVain = ({ kind, nth }: Move, next: Move | undefined) =>
    kind === 'step' &&
    (next ? isWait[nth - 1] && !isUsers(next) : !isWait.includes(false, nth - 1));

  return plans.filter(
    ({ moves, departures, slowed }) =>
      !moves.some((move, index) => waitsInVain(move, moves[index + 1])) &&
      (departures < 2 || !slowed.some((each) => early.includes(each))),
  );
}
