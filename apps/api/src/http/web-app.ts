import { existsSync } from 'node:fs';
import express, { Router } from 'express';

/** Serves the built web app, if there is one. Any page address gets it, so deep links work. */
export function serveWebApp(root: string): Router {
  const router = Router();
  if (!existsSync(root)) return router;

  router.use(express.static(root));
  router.get(/^(?!\/(api|assets)(\/|$))/, (_request, response) => {
    response.sendFile('index.html', { root });
  });
  return router;
}
