import type { Network } from '../network.js';
import { findRaces } from './find-races.js';
import type { OrdersTried, RaceOptions, RaceSteps } from './race-steps.js';

export interface RaceTest<Context = void> extends Pick<RaceSteps<Context>, 'setUp' | 'tearDown'> {
  actions: (context: Context) => unknown;
  check: (context: Context) => unknown;
}

/** A `seed` is allowed, and changes nothing: the likeliest orders come first. */
export type OrderOptions = RaceOptions & { seed?: number };

/** `findRaces` with one step and a `check`. It waits for no late request unless told to. */
export function tryOrders<Context = void>(
  network: Network,
  { actions, ...test }: RaceTest<Context>,
  options: OrderOptions = {},
): Promise<OrdersTried> {
  const steps = [{ run: actions }];
  const replay = options.replay?.replace(/^(s1 )?/, 's1 ');
  return findRaces(network, { ...test, steps }, { lateTime: 0, ...options, replay });
}
