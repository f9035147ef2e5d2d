import type { Problem } from '@state-lab/shared';

/**
 * Why a request failed, as plain data that a store can hold: the server's problem, or one with
 * status 0 when no usable answer came.
 */
export type Failure = Omit<Problem, 'title'>;

const UNANSWERED = {
  offline: 'You are offline.',
  network: 'The server could not be reached.',
  timeout: 'The server took too long to answer.',
  unexpected: 'The answer could not be understood.',
};

export const unanswered = (code: keyof typeof UNANSWERED): Failure => ({
  status: 0,
  code,
  detail: UNANSWERED[code],
});

/** How a write ends when the person gives it up. They need no notice of that. */
export const DISCARDED: Failure = { status: 410, code: 'discarded', detail: 'It was discarded.' };

export class ApiError extends Error {
  readonly failure: Failure;
  /** How many milliseconds the answer's Retry-After asked for. */
  readonly retryAfter: number;

  constructor(failure: Failure, retryAfter = 0) {
    super(failure.detail);
    this.failure = failure;
    this.retryAfter = retryAfter;
  }
}

const isFailure = (value: unknown): value is Failure =>
  typeof value === 'object' && value !== null && 'status' in value && 'detail' in value;

/** Takes whatever was thrown. Anything but an `ApiError` or its failure is a bug, and says so. */
export function toFailure(error: unknown): Failure {
  if (error instanceof ApiError) return error.failure;
  if (isFailure(error)) return error;
  return { status: 0, code: 'bug', detail: `This page has a bug: ${String(error)}` };
}

/** After such a failure, a write may or may not have happened. */
export const isUnconfirmed = ({ status }: Failure): boolean => status === 0 || status >= 500;

/** How a request ended, for callers that would rather not catch. */
export type Outcome<Data> = { data: Data; failure?: never } | { data?: never; failure: Failure };

export const outcomeOf = <Data>(request: Promise<Data>): Promise<Outcome<Data>> =>
  request.then(
    (data) => ({ data }),
    (error: unknown) => ({ failure: toFailure(error) }),
  );
