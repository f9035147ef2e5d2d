// A search that found no race must show that it tried, and say aloud what it did not cover.
import { isRead, routeOf } from '../request.js';
import { hasSwappedWrites, type Verdict } from './judge.js';
import { isFailure } from './moves.js';
import { titlesOf, type OrdersTried } from './race-steps.js';
import type { Attempt, Run } from './run.js';
import type { Stage } from './stage.js';
import { messageOf } from './story.js';

const ADVICE =
  'Add a step that the user could take while a request is under way, and start a new step after each wait. A debounced box needs its text typed in two steps. To race the first load, open the app in a step and not in `setUp`. Or pass `failures`, to try failed requests.';

/** Whether a request met anything in this run: a failure, another request, or the user. */
function hasContest({ turns, requests, attempts }: Run, calm: Attempt[] = []): boolean {
  if (turns.some(({ move, options }) => isFailure(move) || options.held.length > 1)) return true;
  const underWay = (from: number, to = from) =>
    requests.filter(({ sentAt, endedAt = Infinity }) => sentAt < to && from < endedAt);
  const hasPage = calm.some(({ inputs }) => inputs.length > 0);

  return attempts.some(({ beganAt, endedAt = Infinity, inputs, ...attempt }, index) => {
    // The app may keep its requests apart: by disabling a control, or by queueing them.
    if (attempt.keepsNextBack || attempt.stuckAt?.isOffered === false) return true;
    const left = underWay(inputs.at(-1)?.at ?? endedAt, attempts[index + 1]?.beganAt ?? Infinity);
    const queues = new Set(left.map((request) => isRead(request) && routeOf(request)));
    if (queues.size < left.length) return true;

    if (calm[index]?.inputs.length) return inputs.some(({ at }) => underWay(at).length > 0);
    // With no page to watch, a step that needed no answer is taken to have done something.
    const acts = calm[index]?.requests.length || (!hasPage && underWay(endedAt).length > 0);
    return acts && !attempt.thrown && underWay(beganAt).length > 0;
  });
}

export function conclude<Context>(
  runs: (Run & Verdict)[],
  { network, test, learnt }: Stage<Context>,
  untried: number,
): OrdersTried {
  const [tried, titles] = [runs.length, titlesOf(test.steps)];
  const waits = titles.flatMap((title, index) => {
    const attempts = runs.map((run) => run.attempts[index]);
    const stuck = attempts.find((attempt) => attempt?.stuckAt?.isOffered);
    if (!stuck?.stuckAt) return [];
    const why = stuck.thrown ? ` It threw: ${messageOf(stuck.thrown.error).split('\n')[0]}` : '';
    return `${title} waits for an answer before it uses ${stuck.stuckAt.control}, as a user need not. Start a new step after that wait, or give it a \`when\` if a user must wait too.${why}`;
  });
  if (untried === 0 && !runs.some((run) => hasContest(run, learnt.calm))) {
    throw new Error(
      `The steps gave the search nothing to reorder or fail, so it has shown nothing. ${waits.join(' ') || ADVICE}`,
    );
  }

  const unsearched = runs.filter((run) => run.isUnsearched).length;
  const unjudged = runs.flatMap((run) => run.unjudged ?? []);
  const gaps = [
    untried > 0 &&
      `stopped at its limit of ${tried} orders and found no race, but at least ${untried} more were not tried. Raise \`limit\`, or narrow \`match\`.`,
    unsearched > 0 &&
      `may have missed requests in ${unsearched} of ${tried} orders: they came late, or not as in an earlier run. \`setUp\` must start from the same data every time, and \`match\` must leave polls out.`,
    unjudged.length > 0 &&
      `could not judge ${unjudged.length} of ${tried} orders, in which ${[...new Set(unjudged)].join('. Or ')}.`,
    waits.length > 0 && `could not try every order. ${waits.join(' ')}`,
  ].filter((gap) => gap !== false);
  for (const gap of gaps) console.warn(`findRaces ${gap}`);

  // These lie outside what the steps ask for. They are no warnings, which some suites fail on.
  const skipped = runs.filter((run) => run.isImpossible).length;
  if (skipped > 0) {
    console.info(
      `findRaces skipped ${skipped} of ${tried} orders, in which a step came too soon to be done.`,
    );
  }
  const loads = new Set(runs[0]?.setUpRequests.filter(isRead).map(routeOf));
  if (loads.size > 0) {
    console.info(
      `findRaces did not reorder what \`setUp\` loaded (${[...loads].join(', ')}). To race the first load, open the app in a step.`,
    );
  }
  if (!test.reload && !test.check && runs.some(hasSwappedWrites)) {
    console.info('findRaces swapped writes. To see what the server then kept, give a `reload`.');
  }
  if (network.internals.missesAborts && !runs[0]?.requests.every(isRead)) {
    console.info("findRaces hears of no abort in MSW's worker, so it never lost an aborted write.");
  }
  return { tried, isComplete: gaps.length === 0 };
}
