import type { SentRequest } from '../request.js';
import { isRead, isUsers, type Held, type Move } from './moves.js';
import type { Run, Turn } from './play.js';

const MAX_BODY = 60;

function describe(nth: number, { label, body }: SentRequest): string {
  const shown = body.replace(/\s+/g, ' ');
  const tail = shown.length > MAX_BODY ? `${shown.slice(0, MAX_BODY)}…` : shown;
  return `request ${nth} (${`${label} ${tail}`.trim()})`;
}

const listed = (held: Held[]): string =>
  `request${held.length > 1 ? 's' : ''} ${new Intl.ListFormat('en-GB').format(held.map(({ nth }) => `${nth}`))}`;

function tellStep(title: string | undefined, before: Held[], after: Held[] = []): string {
  const sent = after.filter(({ nth }) => !before.some((each) => each.nth === nth));
  const does = sent.length > 0 ? `sends ${listed(sent)}` : 'runs';
  const meanwhile = ` while ${listed(before)} ${before.length > 1 ? 'are' : 'is'} under way`;
  return `${title} ${does}${before.length > 0 ? meanwhile : ''}.`;
}

/** A read's arrival is worth a line only where a write arrives between it and its answer. */
function withoutIdleArrivals({ turns, requests }: Run): Turn[] {
  const arrives = ({ kind, nth }: Move, asRead: boolean) => {
    const request = requests[nth - 1];
    return kind === 'arrive' && request !== undefined && isRead(request) === asRead;
  };
  return turns.filter(({ move }, index) => {
    if (!arrives(move, true)) return true;
    const end = turns.findIndex(
      (each) => each.move.kind === 'answer' && each.move.nth === move.nth,
    );
    return end > index && turns.slice(index, end).some((each) => arrives(each.move, false));
  });
}

/**
 * A line for each move, or for a request that arrives and is answered with nothing in between.
 * With the steps' titles it tells the whole story, and without them only the order of the requests.
 */
export function tell(run: Run, titles?: string[]): string[] {
  const turns = (titles ? withoutIdleArrivals(run) : run.turns).filter(
    ({ move }) => !isUsers(move) || (titles && move.kind === 'step'),
  );
  const isLeg = (index: number, kind: Move['kind'], nth: number) =>
    turns[index]?.move.kind === kind && turns[index].move.nth === nth;

  const lines = turns.flatMap(({ move: { kind, nth }, options }, index) => {
    if (kind === 'step') {
      return tellStep(titles?.[nth - 1], options.held, turns[index + 1]?.options.held);
    }
    const request = run.requests[nth - 1];
    if (!request || (kind === 'answer' && isLeg(index - 1, 'arrive', nth))) return [];

    const name = describe(nth, request);
    const hasArrived = turns.some((_, at) => isLeg(at, 'arrive', nth));
    const isWhole = kind === 'arrive' ? isLeg(index + 1, 'answer', nth) : !hasArrived;
    const passed = turns
      .slice(index)
      .find(
        ({ move }) =>
          !isUsers(move) &&
          move.nth < nth &&
          (isWhole || (move.kind === 'arrive') === (kind === 'arrive')),
      );
    const ahead = passed ? `, ahead of request ${passed.move.nth}` : '';
    const back = `comes back${titles ? ` (${request.status ?? 'a network error'})` : ''}`;

    if (kind === 'drop') return `The app has aborted ${name}, and the server never gets it.`;
    if (kind === 'fail') return `The network fails ${name}${ahead}.`;
    if (kind === 'lose') return `The answer to ${name} is lost${ahead}.`;
    if (kind === 'answer' && hasArrived) return `The answer to ${name} ${back}${ahead}.`;
    if (titles && request.arrivedAt === undefined && request.state === 'failed') {
      return isWhole ? `A rule fails ${name}, which ${back}${ahead}.` : `A rule fails ${name}.`;
    }
    const aborted = titles && request.state === 'aborted' ? ', though the app aborts it' : '';
    return `The server gets ${name}${isWhole ? ` and its answer ${back}` : aborted}${ahead}.`;
  });

  const untold = run.requests.flatMap((request, index) =>
    titles && request.state === 'aborted' && isRead(request)
      ? `Along the way, the app aborted ${describe(index + 1, request)}.`
      : [],
  );
  return [...lines, ...untold];
}
