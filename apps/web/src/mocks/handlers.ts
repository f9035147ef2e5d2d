import { notFound, sandboxNotFound, type SandboxEndpointName } from '@state-lab/shared';
import { http, type PathParams, type RequestHandler } from 'msw';
import { bindRoutes, toResponse, type MockRoutes } from './bind-routes';
import { cartRoutes } from './carts';
import { catalogueRoutes } from './catalogue';
import { createData, type MockData } from './data';
import { userRoutes } from './users';

const resourceRoutes = {
  ...userRoutes,
  ...catalogueRoutes,
  ...cartRoutes,
  getHealth: () => ({ status: 'ok' as const }),
};

/** The whole API over in-memory data. The contract suite keeps it true to the real one. */
export function createHandlers(): RequestHandler[] {
  const main = createData();
  const sandboxes = new Map<string, MockData>();

  const sandboxRoutes: MockRoutes<SandboxEndpointName> = {
    createSandbox() {
      const id = crypto.randomUUID();
      sandboxes.set(id, createData());
      return { id };
    },
    deleteSandbox({ params }) {
      if (!sandboxes.delete(params.id)) throw sandboxNotFound();
    },
  };

  function sandboxOf({ sandboxId }: PathParams): MockData {
    const data = sandboxes.get(String(sandboxId));
    if (!data) throw sandboxNotFound();
    return data;
  }

  return [
    ...bindRoutes('/api', { ...resourceRoutes, ...sandboxRoutes }, () => main),
    ...bindRoutes('/api/sandboxes/:sandboxId', resourceRoutes, sandboxOf),
    http.all('/api/*', () => toResponse(notFound('route'))),
  ];
}
