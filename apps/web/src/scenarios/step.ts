export interface Step {
  /** What is done, to every implementation alike. It never says what comes of that. */
  caption: string;
  /** What should follow, and in some implementations will not. */
  expectation?: string;
  /** Throws a `Mismatch` when something that must hold does not, or `DoesNotApply`. */
  run: () => void | Promise<void>;
}

export const step = (caption: string, run: Step['run']) => ({
  caption,
  run,
  expecting: (expectation: string): Step => ({ caption, expectation, run }),
});
