import type { WatchedPage } from '../inputs.js';
import type { Network } from '../network.js';
import type { SentRequest } from '../request.js';
import type { Environment } from './environment.js';
import type { Gates } from './gates.js';
import type { RaceOptions, RaceSteps } from './race-steps.js';
import type { Attempt } from './run.js';

/** What the runs of one search find out about the app. */
export class Learnt {
  /** What each step did in the calm run. */
  calm: Attempt[] | undefined;
  /** How long each step works before its first request (`s1`), and after that (`~1`). */
  stepTimes = new Map<string, number>();
  /** How long a request can lag behind its cause: a step, any leg, or the failure of one route. */
  lags = new Map<string, number>();
  /** The ways in which the requests of a run have ended. */
  endings = new Set<string>();
  /** Counts the late requests that came when no run would have waited for them. */
  surprises = 0;
  /** The routes outside the match that never come to rest. */
  polls = new Set<string>();
}

/** What every run of one search shares. */
export interface Stage<Context> extends RaceOptions {
  network: Network;
  test: RaceSteps<Context>;
  lateTime: number;
  matches: (request: SentRequest) => boolean;
  page: WatchedPage;
  environment: Environment;
  learnt: Learnt;
}

export interface Manner {
  /**
   * When it waits the whole `lateTime` for a late request: at each rest, at the last, or at the last
   * only if its requests have ended as in no earlier run, as with a first abort or refusal.
   */
  listens?: 'always' | 'atEnd' | 'ifNew';
  /** The user does not wait out a debounce. */
  isHasty?: boolean;
}

/** The app of one run. `tearDown` is given whatever context is here at the end. */
export interface OpenApp<Context> {
  context: Context;
  /** Runs the event, and waits until nothing is under way but what is held. */
  settle: (event?: () => void) => Promise<void>;
  /** Resolves to whether it came true in time. */
  until: (isTrue: () => unknown, milliseconds: number) => Promise<boolean>;
}

/** All that one run works with. */
export type Scene<Context> = Stage<Context> & Manner & OpenApp<Context> & Gates;
