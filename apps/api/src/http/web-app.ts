import { existsSync } from 'node:fs';
import { join } from 'node:path';
import compression from 'compression';
import express, { Router } from 'express';

/**
 * For files whose names stay the same in every release. Express would answer 304 by their time and
 * size, but a rollback makes the time older, and npm packs every file with the same one.
 */
const NEVER_304 = { etag: false, lastModified: false };

/** Serves the built web app, if there is one. Any page address gets it, so deep links work. */
export function serveWebApp(root: string): Router {
  const router = Router();
  if (!existsSync(root)) return router;

  router.use(compression());
  // These have a hash of their content in their names.
  router.use('/assets', express.static(join(root, 'assets'), { immutable: true, maxAge: '1y' }));
  router.use(express.static(root, NEVER_304));
  router.get(/^(?!\/(api|assets)(\/|$))/i, (_request, response) => {
    response.sendFile('index.html', { root, ...NEVER_304 });
  });
  return router;
}
