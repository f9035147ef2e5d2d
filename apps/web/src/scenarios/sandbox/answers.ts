// What can come back in place of the server's answer.
import { PROBLEM_TYPE, ProblemError } from '@state-lab/shared';

function answerWith({ problem }: ProblemError, headers?: Record<string, string>): Response {
  const { status } = problem;
  return Response.json(problem, { status, headers: { 'Content-Type': PROBLEM_TYPE, ...headers } });
}

export const unavailable = (): Response =>
  answerWith(new ProblemError('unavailable', 'The server is unavailable.'));

/** The API's refusal of that very request, which nobody should retry. */
export const refusal = (): Response =>
  answerWith(new ProblemError('invalid_body', 'The server has refused it.'));

export const rateLimited = (seconds: number): Response =>
  answerWith(new ProblemError('rate_limited', 'Too many requests.'), {
    'Retry-After': String(seconds),
  });

export const pageClosed = (): Response =>
  answerWith(new ProblemError('not_found', 'The page has closed.', { code: 'sandbox_not_found' }));

/** A Wi-Fi portal's sign-in page. */
export const portal = (): Response =>
  new Response('<h1>Sign in</h1>', { headers: { 'Content-Type': 'text/html' } });
