import type { SentRequest } from '@state-lab/races';
import type { Defeat } from '@/scenarios/verdict';
import type { Happening } from './record';

/** One line of the picture. */
export interface Row {
  kind: Happening['kind'] | 'parting';
  /** What is written on the page's side, and on the server's. */
  page?: string;
  server?: string;
  /** The same, as a sentence. */
  words: string;
}

/** A request or an answer, from one row to another. */
export interface Arrow {
  from: number;
  /** Nothing while it is still on its way. */
  to: number | undefined;
  isAnswer: boolean;
  /** It never got to the other side. */
  isCut: boolean;
  /** Something that was sent later got there first. */
  isOvertaken: boolean;
}

export interface Timeline {
  rows: Row[];
  arrows: Arrow[];
}

const ENDINGS: Partial<Record<SentRequest['state'], string>> = {
  aborted: 'is given up',
  lost: 'loses its answer',
  failed: 'fails',
};

/** Opening the screen is not part of the story, unless something of it is still under way later. */
function withoutOpening(all: Happening[], defeat: Defeat | undefined): Happening[] {
  const start = all.filter(({ kind }) => kind === 'step')[1]?.at;
  if (start === undefined || defeat?.step === 0) return all;
  const opening = all.filter(({ at }) => at < start);
  const lastOf = (side: string) => opening.findLast(({ kind }) => kind === side);
  const kept = [all[0], lastOf('screen'), lastOf('server')];
  return all.filter((each) =>
    'request' in each
      ? (each.request.endedAt ?? start) >= start
      : each.at >= start || kept.includes(each),
  );
}

/** Where the page writes, its refetches crowd the story out. One that is slow or fails stays. */
function withoutRoutineReads(all: Happening[]): Happening[] {
  const steps = all.filter(({ kind }) => kind === 'step');
  const isRoutine = ({ method, state, status = 0, sentAt, endedAt = Infinity }: SentRequest) =>
    method === 'GET' &&
    (state === 'aborted' || (state === 'answered' && status < 400)) &&
    !steps.some(({ at }) => sentAt < at && at < endedAt);
  const writes = all.some((each) => 'request' in each && each.request.method !== 'GET');
  return writes ? all.filter((each) => !('request' in each && isRoutine(each.request))) : all;
}

/** The change that last set the cart's two sides apart, or else what came just before the wrong value. */
function partingIn(
  happenings: Happening[],
  { what, since }: Defeat,
): { after: Happening | undefined; words: string } {
  const sides = { screen: '', server: '' };
  let parting = {
    after: happenings.findLast(({ at }) => at <= since),
    words: 'Here it goes wrong',
  };
  if (!what.startsWith('The cart')) return parting;

  for (const each of happenings) {
    if (each.kind !== 'screen' && each.kind !== 'server') continue;
    sides[each.kind] = each.text;
    if (sides.screen && sides.server && sides.screen !== sides.server) {
      parting = {
        after: each,
        words: `Screen and server part ways: ${sides.screen} against ${sides.server}`,
      };
    }
  }
  return parting;
}

function toRow(happening: Happening, nameOf: (request: SentRequest) => string): Row {
  if (!('request' in happening)) {
    const { kind, text } = happening;
    if (kind === 'screen') {
      return { kind, page: `Shows ${text}`, words: `The screen shows ${text}` };
    }
    if (kind === 'server') return { kind, server: `Has ${text}`, words: `The server has ${text}` };
    return { kind, page: text, words: kind === 'step' ? `Step: ${text}` : text };
  }

  const { kind, request } = happening;
  const name = nameOf(request);
  if (kind === 'sent') {
    const sent = `${request.label} ${request.body.replace(/["{}]/g, '')}`.trim();
    return { kind, page: `${name} ${sent}`, words: `The page sends request ${name}, ${sent}` };
  }
  if (kind === 'arrived') {
    return { kind, server: `Gets ${name}`, words: `The server gets request ${name}` };
  }
  const ending = [ENDINGS[request.state] ?? 'is answered', request.status && `(${request.status})`]
    .filter(Boolean)
    .join(' ');
  return { kind, page: `${name} ${ending}`, words: `Request ${name} ${ending}` };
}

export function toTimeline(
  all: Happening[],
  defeat: Defeat | undefined,
  hasEveryRead: boolean,
): Timeline {
  const story = withoutOpening(all, defeat);
  const happenings = hasEveryRead ? story : withoutRoutineReads(story);
  const requests = happenings.flatMap((each) => (each.kind === 'sent' ? each.request : []));
  const parting = defeat && partingIn(happenings, defeat);
  const rows: Row[] = [];
  const rowOf = new Map<string, number>();

  for (const each of happenings) {
    const row = toRow(each, (request) => `#${requests.indexOf(request) + 1}`);
    const before = rows.at(-1);
    // What the server does at once goes on the same line.
    const isAtOnce =
      each.kind === 'arrived' && rowOf.get(`sent ${each.request.id}`) === rows.length - 1;
    if (before && (isAtOnce || (each.kind === 'server' && before.server))) {
      Object.assign(before, {
        server: row.server,
        words: `${before.words}. ${row.words}`,
      });
    } else rows.push(row);
    if ('request' in each) rowOf.set(`${each.kind} ${each.request.id}`, rows.length - 1);
    if (each === parting?.after) {
      rows.push({ kind: 'parting', page: parting.words, words: parting.words });
    }
  }

  const arrows = requests.flatMap(({ id, state }): Omit<Arrow, 'isOvertaken'>[] => {
    const [from = 0, arrived, ended] = ['sent', 'arrived', 'ended'].map((kind) =>
      rowOf.get(`${kind} ${id}`),
    );
    if (arrived === undefined) {
      return [{ from, to: ended, isAnswer: false, isCut: ended !== undefined }];
    }
    return [
      { from, to: arrived, isAnswer: false, isCut: false },
      { from: arrived, to: ended, isAnswer: true, isCut: state in ENDINGS },
    ];
  });
  const isOvertaken = ({ from, to = Infinity, isAnswer }: (typeof arrows)[number]) =>
    arrows.some(
      (other) =>
        other.isAnswer === isAnswer &&
        !other.isCut &&
        other.from > from &&
        (other.to ?? Infinity) < to,
    );
  return { rows, arrows: arrows.map((arrow) => ({ ...arrow, isOvertaken: isOvertaken(arrow) })) };
}
