import { notFound } from '@state-lab/shared';
import express, { type Express } from 'express';
import type { Logger } from 'pino';
import { cartRoutes } from './carts/routes';
import { categoryRoutes } from './catalogue/category-routes';
import { productRoutes } from './catalogue/product-routes';
import type { Database } from './db/database';
import { healthRoutes } from './health/routes';
import { bindRoutes } from './http/bind-routes';
import { answerWithProblem } from './http/errors';
import { serveWebApp } from './http/web-app';
import { orderRoutes } from './orders/routes';
import { sandboxRoutes } from './sandboxes/routes';
import type { Sandboxes } from './sandboxes/sandboxes';
import { userRoutes } from './users/routes';

interface AppOptions {
  main: Database;
  sandboxes: Sandboxes;
  logger: Logger;
  webRoot: string | undefined;
}

const resourceRoutes = {
  ...userRoutes,
  ...productRoutes,
  ...categoryRoutes,
  ...cartRoutes,
  ...orderRoutes,
  ...healthRoutes,
};

export function createApp({ main, sandboxes, logger, webRoot }: AppOptions): Express {
  const app = express().disable('x-powered-by').disable('etag');

  app.use('/api', express.raw({ type: () => true, limit: '100kb' }));
  app.use(
    '/api',
    bindRoutes({ ...resourceRoutes, ...sandboxRoutes(sandboxes) }, () => main),
  );
  app.use(
    '/api/sandboxes/:sandboxId',
    bindRoutes(resourceRoutes, ({ params }) => sandboxes.get(String(params.sandboxId))),
  );
  if (webRoot) app.use(serveWebApp(webRoot));
  app.use(() => {
    throw notFound('route');
  });
  app.use(answerWithProblem(logger));
  return app;
}
