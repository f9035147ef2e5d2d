// Two ways to look for a race. Each plays the same steps, until `check` throws or it gives up.
import { setTimeout } from 'node:timers/promises';
import { findRaces, type Network } from '../../packages/races/src/playwright';

export const ROUNDS = 5;
const LIMIT = 30;
const LONGEST_DELAY = 500;

export const RACES_METHOD = `The textbook versions in Chromium, against the built server, with the same steps and the same check for both, and no match. A run is one play of the steps, and both figures are up to the first run whose check fails. Each gives up after ${LIMIT} orders. Random delays hold each request and each answer for up to ${LONGEST_DELAY} ms, while the steps follow each other at once. Each figure is the median of ${ROUNDS} rounds with a new seed each, and its quartiles where they differ.`;

export interface Race {
  setUp: () => Promise<void>;
  steps: (() => Promise<unknown>)[];
  check: () => Promise<void>;
}

async function withRandomDelays(network: Network, race: Race, seed: number): Promise<void> {
  let state = seed;
  function delay(): Promise<void> {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return setTimeout((state / 2 ** 32) * LONGEST_DELAY);
  }
  for (let run = 0; run < LIMIT; run += 1) {
    await network.reset();
    await race.setUp();
    await network.settled();
    network.addFault(({ pass }) => delay().then(pass).finally(delay));
    for (const step of race.steps) await step();
    await network.settled();
    await race.check();
  }
}

export const METHODS: Record<
  string,
  (network: Network, race: Race, seed: number) => Promise<unknown>
> = {
  findRaces: (network, race) => findRaces(network, race, { limit: LIMIT }),
  'random delays': withRandomDelays,
};
