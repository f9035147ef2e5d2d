import { existsSync } from 'node:fs';
import { join } from 'node:path';
import compression from 'compression';
import express, { Router } from 'express';

/** Serves the built web app, if there is one. Any page address gets it, so deep links work. */
export function serveWebApp(root: string): Router {
  const router = Router();
  if (!existsSync(root)) return router;

  router.use(compression());
  // These have a hash of their content in their names.
  router.use('/assets', express.static(join(root, 'assets'), { immutable: true, maxAge: '1y' }));
  router.use(express.static(root));
  router.get(/^(?!\/(api|assets)(\/|$))/i, (_request, response) => {
    response.sendFile('index.html', { root });
  });
  return router;
}
