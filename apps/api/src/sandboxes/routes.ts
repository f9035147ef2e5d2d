import { checkUnversioned, type SandboxEndpointName } from '@state-lab/shared';
import type { Routes } from '../http/routes';
import type { Sandboxes } from './sandboxes';

export const sandboxRoutes = (sandboxes: Sandboxes): Routes<SandboxEndpointName> => ({
  createSandbox: async () => ({ id: await sandboxes.create() }),
  deleteSandbox({ params, conditions }) {
    // A sandbox that has gone is a 404, whatever the conditions say.
    sandboxes.get(params.id);
    checkUnversioned(conditions, { exists: true });
    return sandboxes.remove(params.id);
  },
});
