import { checkUnversioned, type sandboxEndpoints } from '@state-lab/shared';
import { Router } from 'express';
import type { Api } from '../api';
import type { Database } from '../db/database';
import { bindRoutes } from '../http/bind-routes';
import type { Routes } from '../http/routes';
import { resourceRoutes } from '../resources';
import { createSandboxes } from './sandboxes';

/** Serves every resource again under `/api/sandboxes/:id`. */
export async function openSandboxApi(main: Database): Promise<Api> {
  const sandboxes = await createSandboxes();
  const routes: Routes<keyof typeof sandboxEndpoints> = {
    createSandbox: async () => ({ id: await sandboxes.create() }),
    deleteSandbox({ params, conditions }) {
      // A sandbox that has gone is a 404, whatever the conditions say.
      sandboxes.get(params.id);
      checkUnversioned(conditions, { exists: true });
      return sandboxes.remove(params.id);
    },
  };
  const inside = bindRoutes(resourceRoutes, ({ params }) =>
    sandboxes.get(String(params.sandboxId)),
  );

  return {
    router: Router()
      .use(bindRoutes(routes, () => main))
      .use('/sandboxes/:sandboxId', inside),
    databaseAt(base) {
      const id = /^\/api\/sandboxes\/([^/]+)$/.exec(base)?.[1];
      return id === undefined ? undefined : sandboxes.get(id);
    },
    close: sandboxes.close,
  };
}
