// Chooses which of a run's happenings are drawn.
import type { SentRequest } from '@state-lab/races';
import { tabOf } from '@/scenarios/sandbox/network';
import type { Happening } from './happening';

/** More than this many of a kind in one step are folded. */
const MAX_ALIKE = 6;

const subjectOf = (each: Happening): string | undefined =>
  'subject' in each ? each.subject : undefined;

/** Opening the screen is not part of the story, but for how it ended and what is still under way. */
function withoutOpening(all: Happening[]): Happening[] {
  const start = all.filter(({ kind }) => kind === 'step')[1]?.at;
  if (start === undefined) return all;
  const states = all.filter(({ at, kind }) => at < start && ['screen', 'server'].includes(kind));
  const last = new Map(states.map((each) => [`${each.kind} ${subjectOf(each)}`, each]));
  const kept = [all[0], ...last.values()];
  return all.filter((each) =>
    'request' in each
      ? (each.request.endedAt ?? start) >= start
      : each.at >= start || kept.includes(each),
  );
}

/** Every screen reads the cart for its header, but only the shop shows it. */
function withoutUnseenCart(all: Happening[]): Happening[] {
  const isSeen = all.some((each) => each.kind === 'screen' && subjectOf(each) === 'cart');
  return isSeen ? all : all.filter(({ kind }) => kind !== 'server');
}

/** For each change on screen, the read that brought it, if no press or write came between. */
function readsThatShow(all: Happening[]): SentRequest[] {
  const found: SentRequest[] = [];
  let answered: SentRequest[] = [];
  for (const each of all) {
    if (each.kind === 'action') answered = [];
    if (each.kind === 'screen') {
      const read = answered.findLast(
        (request) => tabOf(request) === each.tab && each.source?.test(request.label),
      );
      if (read) found.push(read);
    }
    if (each.kind !== 'ended') continue;
    if (each.request.method !== 'GET') answered = [];
    else if (each.request.state === 'answered') answered.push(each.request);
  }
  return found;
}

/** Each read whose answer a write made stale on its way back, and the read that replaced it. */
function readsThatRace(requests: SentRequest[], writes: SentRequest[]): SentRequest[] {
  return requests.flatMap((read, index) => {
    const { method, label, arrivedAt: readAt = Infinity, endedAt = Infinity } = read;
    const isStale = writes.some(({ arrivedAt = 0 }) => readAt < arrivedAt && arrivedAt < endedAt);
    if (method !== 'GET' || !isStale) return [];
    return requests
      .slice(index)
      .filter((each) => each.label === label)
      .slice(0, 2);
  });
}

/** Where the page writes, its refetches crowd the story out. One that is slow, fails, shows or races stays. */
function withoutRoutineReads(all: Happening[]): Happening[] {
  const requests = all.flatMap((each) => (each.kind === 'sent' ? each.request : []));
  const writes = requests.filter(({ method }) => method !== 'GET');
  if (writes.length === 0) return all;

  const steps = all.filter(({ kind }) => kind === 'step');
  const telling = [...readsThatShow(all), ...readsThatRace(requests, writes)].map(({ id }) => id);
  const isRoutine = ({ id, method, state, status = 0, sentAt, endedAt = Infinity }: SentRequest) =>
    method === 'GET' &&
    !telling.includes(id) &&
    (state === 'aborted' || (state === 'answered' && status < 400)) &&
    !steps.some(({ at }) => sentAt < at && at < endedAt);
  return all.filter((each) => !('request' in each && isRoutine(each.request)));
}

/** What is alike within a step, by the words that would stand for it. */
function groupAlike(all: Happening[]): { words: string; members: Happening[] }[] {
  const groups = new Map<string, { words: string; members: Happening[] }>();
  let step = 0;
  for (const each of all) {
    if (each.kind === 'step') step += 1;
    if (each.kind === 'arrived' || each.kind === 'ended') continue;
    const words = 'request' in each ? each.request.label : (subjectOf(each) ?? each.text);
    const key = `${step} ${each.kind} ${words}`;
    const isState = subjectOf(each) && each.kind !== 'other';
    const group = groups.get(key) ?? {
      words: isState ? `a change to ${words}` : words,
      members: [],
    };
    groups.set(key, group);
    group.members.push(each);
  }
  return [...groups.values()];
}

/** Keeps the first and the last of many, whatever comes between them, and counts the rest. */
function folded(all: Happening[]): Happening[] {
  const identity = (each: Happening) => ('request' in each ? each.request : each);
  const hidden = new Set<Happening | SentRequest>();
  const folds = new Map<Happening | undefined, string>();
  for (const { words, members } of groupAlike(all)) {
    if (members.length <= MAX_ALIKE) continue;
    const between = members.slice(1, -1);
    for (const each of between) hidden.add(identity(each));
    folds.set(between[0], `${between.length} more times: ${words}`);
  }
  return all.flatMap((each): Happening | [] => {
    const text = folds.get(each);
    if (text) return { kind: 'fold', text, at: each.at };
    return hidden.has(identity(each)) ? [] : each;
  });
}

export function toStory(all: Happening[], hasEveryRead: boolean): Happening[] {
  const story = withoutOpening(withoutUnseenCart(all));
  return folded(hasEveryRead ? story : withoutRoutineReads(story));
}
