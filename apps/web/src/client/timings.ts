/** In milliseconds. They are injected, so that tests run fast. */
export interface Timings {
  searchDelay: number;
  /** One entry for each retry. */
  retryDelays: readonly number[];
  requestTimeout: number;
  /** How long a cached answer is used without asking again. */
  staleAfter: number;
}

export const DEFAULT_TIMINGS: Timings = {
  searchDelay: 250,
  retryDelays: [250, 500],
  requestTimeout: 10_000,
  staleAfter: 30_000,
};

export const wait = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));
