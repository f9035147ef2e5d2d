import type { SentRequest } from '@state-lab/races';
import { tabOf } from '@/scenarios/sandbox/network';
import { plainly, type Happening } from './happening';

/** One line of the picture. */
export interface Row {
  /** `ending` is where the pane's verdict was reached. */
  kind: Happening['kind'] | 'ending';
  /** What is written on the page's side, and on the server's. */
  page?: string;
  server?: string;
  /** The same, as a sentence. */
  words: string;
  /** Counts from 1. Only where the run had several. */
  tab?: number | undefined;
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

function describeEnd({ state, status }: SentRequest): string {
  if (state === 'aborted') return 'is given up';
  if (state === 'lost') return 'loses its answer';
  if (status === undefined) return 'fails';
  if (status >= 400) return `${status < 500 ? 'is refused' : 'fails'} (${status})`;
  return `is answered${state === 'failed' ? ', but not by the server' : ''} (${status})`;
}

const lowerFirst = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1);

function toRow(happening: Happening, nameOf: (request: SentRequest) => string): Row {
  if (!('request' in happening)) {
    const { kind, text } = happening;
    if (kind === 'server') return { kind, server: text, words: `The server ${lowerFirst(text)}` };
    if (kind === 'screen') return { kind, page: text, words: `The page ${lowerFirst(text)}` };
    return { kind, page: text, words: kind === 'step' ? `Step ${text}` : text };
  }

  const { kind, request } = happening;
  const name = nameOf(request);
  if (kind === 'sent') {
    const sent = `${request.label} ${plainly(request.body)}`.trim();
    return { kind, page: `${name} ${sent}`, words: `The page sends request ${name}, ${sent}` };
  }
  if (kind === 'arrived') {
    return { kind, server: `Gets ${name}`, words: `The server gets request ${name}` };
  }
  const end = describeEnd(request);
  return { kind, page: `${name} ${end}`, words: `Request ${name} ${end}` };
}

function tabIn(happening: Happening): number | undefined {
  if (!('request' in happening)) return 'tab' in happening ? happening.tab : undefined;
  return happening.kind === 'arrived' ? undefined : tabOf(happening.request);
}

/** `endedAt` is when the pane's verdict was reached, if it has one other than a pass. */
export function toTimeline(story: Happening[], endedAt?: number): Timeline {
  const requests = story.flatMap((each) => (each.kind === 'sent' ? each.request : []));
  const hasTabs = story.some((each) => (tabIn(each) ?? 1) > 1);
  const last = endedAt === undefined ? undefined : story.findLast(({ at }) => at <= endedAt);
  const rows: Row[] = [];
  const rowOf = new Map<string, number>();

  for (const each of story) {
    const row = toRow(each, (request) => `#${requests.indexOf(request) + 1}`);
    const before = rows.at(-1);
    // What the server does at once goes on the same line.
    const isAtOnce =
      each.kind === 'arrived' && rowOf.get(`sent ${each.request.id}`) === rows.length - 1;
    if (before && (isAtOnce || (each.kind === 'server' && before.server))) {
      before.server = before.server ? `${before.server}. ${row.server}` : row.server;
      before.words = `${before.words}. ${row.words}`;
    } else rows.push({ ...row, tab: hasTabs ? tabIn(each) : undefined });
    if ('request' in each) rowOf.set(`${each.kind} ${each.request.id}`, rows.length - 1);
    if (each === last) rows.push({ kind: 'ending', words: '' });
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
      {
        from: arrived,
        to: ended,
        isAnswer: true,
        isCut: ended !== undefined && state !== 'answered',
      },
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
