import { routeNotFound } from '@state-lab/shared';
import express, { type Express, type Router } from 'express';
import type { Logger } from 'pino';
import { allowOrigins } from './http/cors';
import { answerWithProblem } from './http/errors';
import { guard } from './http/guards';
import { limitWrites, readBody } from './http/limits';
import { logRequests } from './http/logging';
import { securityHeaders } from './http/security-headers';
import { serveWebApp } from './http/web-app';
import type { Settings } from './settings';

interface AppOptions {
  routers: Router[];
  settings: Settings;
  logger: Logger;
  webRoot: string | undefined;
}

export function createApp({ routers, settings, logger, webRoot }: AppOptions): Express {
  const app = express()
    .disable('x-powered-by')
    .disable('etag')
    .set('trust proxy', settings.trustProxy);

  app.use(logRequests(logger), securityHeaders);
  if (settings.allowedOrigins.length > 0) app.use('/api', allowOrigins(settings.allowedOrigins));
  // Whatever can be refused is refused before a body is read.
  app.use(guard(settings), limitWrites(settings.rateLimit), readBody);
  app.use('/api', routers);
  if (webRoot) app.use(serveWebApp(webRoot));
  app.use(() => {
    throw routeNotFound();
  });
  app.use(answerWithProblem(logger));
  return app;
}
