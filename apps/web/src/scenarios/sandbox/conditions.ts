import { NetworkError, type Fault } from '@state-lab/races';
import { wait } from '@recipes/any/wait';
import { unavailable } from './answers';

export interface Conditions {
  /** Of a round trip, in milliseconds. */
  latency: number;
  /** Up to this many milliseconds are added. */
  jitter: number;
  /** These three are percentages of requests: overtaken, answered 503, and left unanswered. */
  reorder: number;
  fail: number;
  lose: number;
  seed: number;
}

export interface Fate {
  /** Milliseconds on the way to the server, and on the way back. */
  there: number;
  back: number;
  outcome: 'delivered' | 'failed' | 'lost';
}

/** Long enough for a person's next click to overtake the request. */
const DETOUR = 1500;

/** From 0 up to 1, evenly spread, and always the same for the same text. */
function chance(text: string): number {
  let bits = 0x811c9dc5;
  for (let index = 0; index < text.length; index += 1) {
    bits = Math.imul(bits ^ text.charCodeAt(index), 0x5bd1e995);
    bits ^= bits >>> 15;
  }
  return (Math.imul(bits, 0x85ebca6b) >>> 0) / 2 ** 32;
}

/** A pure function, so every pane meets the same faults, on every run. */
export function fateOf(
  { latency, jitter, reorder, fail, lose, seed }: Conditions,
  label: string,
  nth: number,
): Fate {
  const roll = (what: string) => chance(`${seed} ${nth} ${label} ${what}`);
  const happens = (what: string, percent: number) => roll(what) * 100 < percent;

  const delay = (latency + jitter * roll('jitter')) / 2;
  const detour = happens('reorder', reorder) ? DETOUR : 0;
  const [there, back] = happens('leg', 50) ? [delay + detour, delay] : [delay, delay + detour];
  if (happens('fail', fail)) return { there, back, outcome: 'failed' };
  return { there, back, outcome: happens('lose', lose) ? 'lost' : 'delivered' };
}

/** One for each pane, since it counts how often each request has been made. */
export function createConditionsFault(current: () => Conditions): Fault {
  const counts = new Map<string, number>();

  return async ({ request: { label }, pass }) => {
    const nth = (counts.get(label) ?? 0) + 1;
    counts.set(label, nth);
    const { there, back, outcome } = fateOf(current(), label, nth);

    if (there > 0) await wait(there);
    try {
      if (outcome === 'failed') return unavailable();
      const answer = await pass();
      if (outcome === 'lost') throw new NetworkError('The answer was lost');
      return answer;
    } finally {
      if (back > 0) await wait(back);
    }
  };
}
