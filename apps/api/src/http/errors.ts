import { PROBLEM_TYPE, ProblemError, type Problem } from '@state-lab/shared';
import type { ErrorRequestHandler } from 'express';
import type { Logger } from 'pino';
import { outageOf } from '../db/errors';
import { describeError, REQUEST_ID } from './logging';

/** The one error handler. What went wrong inside is logged, and never sent. */
export function answerWithProblem(logger: Logger): ErrorRequestHandler {
  return (error: unknown, _request, response, next) => {
    if (response.headersSent) return next(error);
    const problem = toProblem(error);
    if (problem.status >= 500) {
      logger.error(
        { requestId: response.get(REQUEST_ID), ...describeError(error) },
        problem.detail,
      );
    }
    if (problem.status === 401) response.set('WWW-Authenticate', 'Bearer');
    if (problem.status === 408) response.set('Connection', 'close');
    if (problem.status === 503) response.set('Retry-After', '1');
    response
      .status(problem.status)
      .set('Cache-Control', 'no-store')
      .type(PROBLEM_TYPE)
      .json(problem);
  };
}

export const toProblem = (error: unknown): Problem => toProblemError(error).problem;

function toProblemError(error: unknown): ProblemError {
  if (error instanceof ProblemError) return error;

  // Express and the body reader mark the client's faults with a status.
  const status = error instanceof Error && 'status' in error ? Number(error.status) : 500;
  if (status === 413) return new ProblemError('body_too_large', 'The body is over 100 kB.');
  if (status < 500) return new ProblemError('bad_request', 'The URL or the body cannot be read.');
  const outage = outageOf(error);
  if (outage) return new ProblemError('unavailable', outage);
  return new ProblemError('internal_error', 'Something went wrong on the server.');
}
