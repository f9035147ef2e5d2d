import {
  checkUnversioned,
  routeNotFound,
  sandboxNotFound,
  type ResourceEndpointName,
  type SandboxEndpointName,
} from '@state-lab/shared';
import { http, type PathParams, type RequestHandler, type WebSocketHandler } from 'msw';
import { bindRoutes, toResponse, type MockRoutes } from './bind-routes';
import { cartRoutes } from './shop/routes';
import { catalogueRoutes } from './catalogue/routes';
import { bindChanges, linkTo } from './changes';
import { createData, type MockData } from './data';
import { userRoutes } from './users/routes';

const resourceRoutes: MockRoutes<ResourceEndpointName> = {
  ...userRoutes,
  ...catalogueRoutes,
  ...cartRoutes,
  getHealth: () => ({ status: 'ok' }),
};

const mainFeed = linkTo('/api');
const sandboxFeed = linkTo('/api/sandboxes/:sandboxId');

/** The whole API over in-memory data. The contract suite keeps it true to the real one. */
export function createHandlers(): (RequestHandler | WebSocketHandler)[] {
  const main = createData();
  const sandboxes = new Map<string, MockData>();

  const sandboxRoutes: MockRoutes<SandboxEndpointName> = {
    createSandbox() {
      const id = crypto.randomUUID();
      sandboxes.set(id, createData());
      return { id };
    },
    deleteSandbox({ params, conditions }) {
      const { listeners } = sandboxOf({ sandboxId: params.id });
      checkUnversioned(conditions, { exists: true });
      for (const { client } of listeners) client.close();
      sandboxes.delete(params.id);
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
    bindChanges(mainFeed, () => main),
    bindChanges(sandboxFeed, ({ sandboxId }) => sandboxes.get(String(sandboxId))),
  ];
}

/** The API's answer to any other route. Tests leave it out, so that such a request fails them. */
export const unknownRouteHandler = http.all('/api/*', () => toResponse(routeNotFound()));
