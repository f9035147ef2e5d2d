import type { SandboxEndpointName } from '@state-lab/shared';
import type { Routes } from '../http/routes';
import type { Sandboxes } from './sandboxes';

export const sandboxRoutes = (sandboxes: Sandboxes): Routes<SandboxEndpointName> => ({
  createSandbox: async () => ({ id: await sandboxes.create() }),
  deleteSandbox: ({ params }) => sandboxes.remove(params.id),
});
