// What can come back in place of the server's answer.
import { PROBLEM_TYPE, ProblemError } from '@state-lab/shared';

export function unavailable(): Response {
  const { problem } = new ProblemError('unavailable', 'The server is unavailable.');
  return Response.json(problem, { status: 503, headers: { 'Content-Type': PROBLEM_TYPE } });
}

/** A Wi-Fi portal's sign-in page. */
export const portal = (): Response =>
  new Response('<h1>Sign in</h1>', { headers: { 'Content-Type': 'text/html' } });
