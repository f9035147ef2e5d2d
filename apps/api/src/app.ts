import { routeNotFound, type ResourceEndpointName } from '@state-lab/shared';
import express, { type Express } from 'express';
import type { Logger } from 'pino';
import { cartRoutes } from './carts/routes';
import { categoryRoutes } from './catalogue/category-routes';
import { productRoutes } from './catalogue/product-routes';
import type { Database } from './db/database';
import { healthRoutes } from './health/routes';
import { bindRoutes } from './http/bind-routes';
import { allowOrigins } from './http/cors';
import { answerWithProblem } from './http/errors';
import { guard } from './http/guards';
import { limitWrites, readBody } from './http/limits';
import { logRequests } from './http/logging';
import type { Routes } from './http/routes';
import { securityHeaders } from './http/security-headers';
import { serveWebApp } from './http/web-app';
import { openApiRoutes } from './openapi/routes';
import { orderRoutes } from './orders/routes';
import { sandboxRoutes } from './sandboxes/routes';
import type { Sandboxes } from './sandboxes/sandboxes';
import type { Settings } from './settings';
import { userRoutes } from './users/routes';

interface AppOptions {
  main: Database;
  sandboxes: Sandboxes;
  settings: Settings;
  logger: Logger;
  webRoot: string | undefined;
}

/** These work the same on the main database and in a sandbox. */
const resourceRoutes: Routes<ResourceEndpointName> = {
  ...userRoutes,
  ...productRoutes,
  ...categoryRoutes,
  ...cartRoutes,
  ...orderRoutes,
  ...healthRoutes,
};

export function createApp({ main, sandboxes, settings, logger, webRoot }: AppOptions): Express {
  const app = express()
    .disable('x-powered-by')
    .disable('etag')
    .set('trust proxy', settings.trustProxy);

  app.use(logRequests(logger), securityHeaders);
  if (settings.allowedOrigins.length > 0) app.use('/api', allowOrigins(settings.allowedOrigins));
  // Whatever can be refused is refused before a body is read.
  app.use(guard(settings), limitWrites(settings.rateLimit), readBody);
  app.use(
    '/api',
    bindRoutes({ ...resourceRoutes, ...sandboxRoutes(sandboxes), ...openApiRoutes }, () => main),
  );
  app.use(
    '/api/sandboxes/:sandboxId',
    bindRoutes(resourceRoutes, ({ params }) => sandboxes.get(String(params.sandboxId))),
  );
  if (webRoot) app.use(serveWebApp(webRoot));
  app.use(() => {
    throw routeNotFound();
  });
  app.use(answerWithProblem(logger));
  return app;
}
