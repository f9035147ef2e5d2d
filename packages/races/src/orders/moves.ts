/** Each kind of move, and how a replay writes it. The number of its step or request follows. */
const SIGNS = {
  /** The user starts a step. */
  step: 's',
  /** A step that is under way gets time to go on, while requests stay held. */
  wait: '~',
  arrive: '>',
  answer: '<',
  /** The client gets a network error, and a write never reaches the server. */
  fail: '!',
  /** The same error, for a write that has reached it. */
  lose: '?',
  /** A write that the client has aborted never reaches the server. */
  drop: 'x',
};

/** One thing that happens in a run. Steps and requests each count from 1. */
export interface Move {
  kind: keyof typeof SIGNS;
  nth: number;
}

export const nameOf = ({ kind, nth }: Move): string => `${SIGNS[kind]}${nth}`;
export const isUsers = ({ kind }: Move): boolean => kind === 'step' || kind === 'wait';
export const isFailure = ({ kind }: Move): boolean => kind === 'fail' || kind === 'lose';

export function readReplay(replay: string): Move[] {
  // The keys of `SIGNS` are the kinds.
  const kinds = Object.keys(SIGNS) as Move['kind'][];
  return (replay.match(/\S+/g) ?? []).map((name) => {
    const kind = kinds.find((each) => name.startsWith(SIGNS[each]));
    if (kind && /^.\d+$/.test(name)) return { kind, nth: Number(name.slice(1)) };
    throw new TypeError(`The step "${name}" cannot be replayed. A replay looks like ">2 <2".`);
  });
}

/** A request that waits on its way to the server, or whose answer waits on the way back. */
export interface Held {
  nth: number;
  label: string;
  isRead: boolean;
  hasArrived: boolean;
  isAborted: boolean;
}

/** What can happen next. */
export interface Options {
  /** Oldest first. */
  held: Held[];
  /** The user's move, if they have one. */
  user: Move | undefined;
}

export function isPossible(move: Move, { held, user }: Options): boolean {
  // A step that has ended already just needs no more time.
  if (move.kind === 'wait') return true;
  if (move.kind === 'step') return user?.kind === 'step' && user.nth === move.nth;
  const request = held.find(({ nth }) => nth === move.nth);
  if (!request) return false;
  if (move.kind === 'drop') return request.isAborted;
  if (move.kind === 'arrive') return !request.hasArrived;
  if (request.isAborted) return false;
  // A read can arrive and be answered in one move, and fail on either leg.
  return request.isRead || request.hasArrived === (move.kind !== 'fail');
}
