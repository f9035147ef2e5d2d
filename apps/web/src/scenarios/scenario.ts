import type { Driver } from './driver/stage';

export interface Step {
  caption: string;
  /** Throws a `Mismatch` when something that must hold does not. */
  run: () => void | Promise<void>;
}

/** One story, told to any implementation alike, under Vitest or in a browser. */
export interface Scenario {
  id: string;
  title: string;
  /** Why ordinary code gets this wrong. */
  why: string;
  /** Builds the steps for one run. It must not act until a step is run. */
  steps: (driver: Driver) => Step[];
}

export const step = (caption: string, run: Step['run']): Step => ({ caption, run });
