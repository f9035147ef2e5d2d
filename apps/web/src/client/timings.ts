/** In milliseconds. They are injected, so that tests run fast. */
export interface Timings {
  searchDelay: number;
  /** One entry for each retry. */
  retryDelays: readonly number[];
  /** Between the attempts to send a queued change. The last one repeats. */
  queueDelays: readonly number[];
  /** Takes the place of a library's own back-off, so that a test need not wait for seconds. */
  defaultRetryDelay?: number;
  requestTimeout: number;
  /** How long a cached answer is used without asking again. */
  staleAfter: number;
  /** How long the feed's messages are batched, so that one refetch covers them all. */
  changeDelay: number;
  reconnectDelays: readonly number[];
  /** How long the feed may be silent before it counts as dead. Longer than its heartbeat. */
  heartbeatTimeout: number;
}

export const DEFAULT_TIMINGS: Timings = {
  searchDelay: 250,
  retryDelays: [250, 500],
  queueDelays: [250, 500, 1000, 2000, 4000, 8000, 15_000],
  requestTimeout: 10_000,
  staleAfter: 30_000,
  changeDelay: 250,
  reconnectDelays: [500, 1000, 2000, 5000],
  heartbeatTimeout: 45_000,
};
