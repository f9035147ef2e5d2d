import type { OrdersTried } from './search.js';

type Counts = Record<'tried' | 'limit' | 'untried' | 'unsearched' | 'unjudged', number>;

/** Ends a search that found no race, and says aloud whatever it did not cover. */
export function conclude({ tried, limit, untried, unsearched, unjudged }: Counts): OrdersTried {
  const gaps = [
    untried > 0 &&
      `stopped at its limit of ${limit} orders and found no race, but at least ${untried} more were not tried. Raise \`limit\`, or narrow \`match\`.`,
    unsearched > 0 &&
      `may have missed requests in ${unsearched} of ${tried} orders: they came late, or not as in an earlier run. \`setUp\` must start from the same data every time, and \`match\` must leave polls out.`,
    unjudged > 0 &&
      `could not judge ${unjudged} of ${tried} orders, in which a step gave up after a failure. Give it a \`reload\`, or let the step wait for the app's retry.`,
  ].filter((gap) => gap !== false);
  for (const gap of gaps) console.warn(`findRaces ${gap}`);
  return { tried, isComplete: gaps.length === 0 };
}
