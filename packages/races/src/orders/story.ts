// How a failing order is told.
import { isRead, type SentRequest } from '../request.js';
import { isUsers, nameOf, type Move } from './moves.js';
import type { Run, Turn } from './run.js';

const MAX_BODY = 60;

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

export class RaceError extends Error {
  override name = 'RaceError';
  /** The failing order in words, a step to a line. */
  order: string[] = [];
  replay = '';
  /** How many orders had been tried. */
  tried = 0;
}

function describe(nth: number, { label, body }: SentRequest): string {
  const shown = body.replace(/\s+/g, ' ');
  const tail = shown.length > MAX_BODY ? `${shown.slice(0, MAX_BODY)}…` : shown;
  return `request ${nth} (${`${label} ${tail}`.trim()})`;
}

const listed = (numbers: number[]): string =>
  `request${numbers.length > 1 ? 's' : ''} ${new Intl.ListFormat('en-GB').format(numbers.map(String))}`;

function tellStep(title: string | undefined, turn: Turn, { turns, attempts }: Run): string {
  const [held = [], after = []] = turns
    .slice(turns.indexOf(turn))
    .map(({ options }) => options.held.map(({ nth }) => nth));
  const sent = after.filter((nth) => !held.includes(nth));
  const isImpatient = attempts[turn.move.nth - 2]?.isLeft;
  const does = sent.length > 0 ? `sends ${listed(sent)}` : 'sends nothing';
  const meanwhile = ` while ${listed(held)} ${held.length > 1 ? 'are' : 'is'} under way`;
  const leaves = isImpatient ? ' The user does not wait for the step before it.' : '';
  return `${title} ${does}${held.length > 0 ? meanwhile : ''}.${leaves}`;
}

/** A read's arrival is worth a line only where a write arrives between it and its answer. */
function isWorthTelling({ turns, requests }: Run, index: number): boolean {
  const isReadAt = (nth: number) => requests.slice(nth - 1, nth).some(isRead);
  const [own, ...later] = turns.slice(index).map(({ move }) => move);
  if (own?.kind !== 'arrive' || !isReadAt(own.nth)) return own?.kind !== 'wait';
  const end = later.findIndex(({ kind, nth }) => kind === 'answer' && nth === own.nth);
  return later.some(({ kind, nth }, at) => at < end && kind === 'arrive' && !isReadAt(nth));
}

/** A line for each move, or for a request that arrives and is answered with nothing in between. */
export function tell(run: Run, titles: string[]): string[] {
  const turns = run.turns.filter((_turn, index) => isWorthTelling(run, index));
  const names = turns.map(({ move }) => nameOf(move));

  const lines = turns.flatMap((turn, index) => {
    const { kind, nth } = turn.move;
    if (kind === 'step') return tellStep(titles[nth - 1], turn, run);
    const request = run.requests[nth - 1];
    if (!request || (kind === 'answer' && names[index - 1] === `>${nth}`)) return [];

    const [name, hasArrived] = [describe(nth, request), names.includes(`>${nth}`)];
    const isWhole = kind === 'arrive' ? names[index + 1] === `<${nth}` : !hasArrived;
    const isSameLeg = (move: Move) => isWhole || (move.kind === 'arrive') === (kind === 'arrive');
    const later = turns.slice(index).map(({ move }) => move);
    const passed = later.find((move) => !isUsers(move) && move.nth < nth && isSameLeg(move));
    const ahead = passed ? `, ahead of request ${passed.nth}` : '';
    const back = `comes back (${request.status ?? 'a network error'})`;

    if (kind === 'drop') return `The app has aborted ${name}, and the server never gets it.`;
    if (kind === 'fail') return `The network fails ${name}${ahead}.`;
    if (kind === 'lose') return `The answer to ${name} is lost${ahead}.`;
    if (kind === 'answer' && hasArrived) return `The answer to ${name} ${back}${ahead}.`;
    if (request.arrivedAt === undefined && request.state === 'failed') {
      return isWhole ? `A rule fails ${name}, which ${back}${ahead}.` : `A rule fails ${name}.`;
    }
    const aborted = request.state === 'aborted' ? ', though the app aborts it' : '';
    return `The server gets ${name}${isWhole ? ` and its answer ${back}` : aborted}${ahead}.`;
  });

  const untold = run.requests.flatMap((request, index) =>
    request.state === 'aborted' && isRead(request)
      ? `Along the way, the app aborted ${describe(index + 1, request)}.`
      : [],
  );
  const haste = run.isHasty ? ['In this order, the user does not wait out a debounce.'] : [];
  return [...haste, ...lines, ...untold];
}
