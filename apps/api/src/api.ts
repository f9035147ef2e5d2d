import type { Router } from 'express';
import type { Database } from './db/database';
import { bindRoutes } from './http/bind-routes';
import { openApiRoutes } from './openapi/routes';
import { resourceRoutes } from './resources';

/** Routes under `/api`, and the data behind them. */
export interface Api {
  router: Router;
  /** The database that is served under a path such as `/api`, for its change feed. */
  databaseAt: (base: string) => Database | undefined;
  close: () => Promise<void>;
}

export const createApi = (database: Database): Api => ({
  router: bindRoutes({ ...resourceRoutes, ...openApiRoutes }, () => database),
  databaseAt: (base) => (base === '/api' ? database : undefined),
  close: () => database.close(),
});
