import { routeNotFound, type ResourceEndpointName } from '@state-lab/shared';
import { http, type RequestHandler, type WebSocketHandler } from 'msw';
import { bindRoutes, toResponse, type MockRoutes } from './bind-routes';
import { catalogueRoutes } from './catalogue/routes';
import { bindChanges, linkTo } from './changes';
import { createData } from './data';
import { sandboxHandlers } from './sandboxes/handlers'; // Lab only
import { shopRoutes } from './shop/routes';
import { userRoutes } from './users/routes';

const resourceRoutes: MockRoutes<ResourceEndpointName> = {
  ...userRoutes,
  ...catalogueRoutes,
  ...shopRoutes,
  getHealth: () => ({ status: 'ok' }),
};

const feed = linkTo('/api');

/** The whole API over in-memory data. The contract suite keeps it true to the real one. */
export function createHandlers(): (RequestHandler | WebSocketHandler)[] {
  const data = createData();
  return [
    ...bindRoutes('/api', resourceRoutes, () => data),
    bindChanges(feed, () => data),
    ...sandboxHandlers(resourceRoutes, data), // Lab only
  ];
}

/** The API's answer to any other route. Tests leave it out, so that such a request fails them. */
export const unknownRouteHandler = http.all('/api/*', () => toResponse(routeNotFound()));
