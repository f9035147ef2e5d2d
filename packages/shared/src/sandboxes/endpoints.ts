import * as z from 'zod/mini';
import type { Endpoint } from '../http/endpoint';
import { ProblemError } from '../http/problems';

export const sandboxEndpoints = {
  createSandbox: {
    method: 'POST',
    path: '/sandboxes',
    status: 201,
    response: z.object({ id: z.string() }),
  },
  deleteSandbox: {
    method: 'DELETE',
    path: '/sandboxes/:id',
    params: z.object({ id: z.string() }),
    status: 204,
  },
} as const satisfies Record<string, Endpoint>;

export const sandboxNotFound = (): ProblemError =>
  new ProblemError('not_found', 'That sandbox does not exist, or has expired.', {
    code: 'sandbox_not_found',
  });
