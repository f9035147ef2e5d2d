import type { CauseId } from './causes';
import type { Driver } from './driver/stage';

export interface Step {
  /** What is done, to every implementation alike. It never says what comes of that. */
  caption: string;
  /** What should follow, and in some implementations will not. */
  expectation?: string;
  /** Throws a `Mismatch` when something that must hold does not, or `DoesNotApply`. */
  run: () => void | Promise<void>;
}

/**
 * What a failure costs: a change that is lost, doubled or refused for no reason; something untrue
 * on the screen; or only a departure from a policy of ours, where others are reasonable too.
 */
export type Stake = 'data' | 'display' | 'policy';

/** One story, told to any implementation alike, under Vitest or in a browser. */
export interface Scenario {
  id: string;
  title: string;
  /** Why ordinary code gets this wrong. */
  why: string;
  /** `shared` if the shared views or hooks pass it for everyone, so that it is no library's credit. */
  cause: CauseId | 'shared';
  stake: Stake;
  /** True if it asks only what the pagination reducers do. A version that uses them owes them its pass. */
  isPaging?: true;
  /** Its fix in `recipes/`: a name in the library's folder or in `any/`, or else a path. */
  recipes?: string[];
  /** Builds the steps for one run. It must not act until a step is run. */
  steps: (driver: Driver) => Step[];
}

export const step = (caption: string, run: Step['run']) => ({
  caption,
  run,
  expecting: (expectation: string): Step => ({ caption, expectation, run }),
});
