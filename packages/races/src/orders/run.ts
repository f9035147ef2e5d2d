// The record of one run.
import type { Input } from '../inputs.js';
import type { SentRequest } from '../request.js';
import type { Move, Options } from './moves.js';

/** What became of one step in one run. */
export interface Attempt {
  beganAt: number;
  endedAt?: number;
  inputs: Input[];
  /** Those sent while it ran. */
  requests: SentRequest[];
  thrown?: { error: unknown; wasTooSoon: boolean };
  /** It ran before the app had come to rest. */
  isEarly?: boolean;
  /** The user went on while it was still waiting. */
  isLeft?: boolean;
  /** The next step's `when` was false while a request was under way. */
  keepsNextBack?: boolean;
  /** The control that it had yet to use when it got stuck, and whether that was there to use. */
  stuckAt?: { control: string; isOffered: boolean };
}

export interface Turn {
  move: Move;
  options: Options;
  /** The step that it gave time to did nothing more, so that is waiting for an answer. */
  isBlocked?: boolean;
}

export interface Run {
  turns: Turn[];
  attempts: Attempt[];
  /** As they ended. The first is request 1. */
  requests: SentRequest[];
  setUpRequests: readonly SentRequest[];
  /** The step at which the user had to stop: it threw, never ended, or its `when` stayed false. */
  stopped: { nth: number; error: unknown } | undefined;
  /** A step came too soon to be done, so no user could have played this order. */
  isImpossible: boolean;
  isHasty?: boolean;
}
