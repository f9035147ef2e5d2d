import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { Logger } from 'pino';
import { createApi } from './api';
import { createApp } from './app';
import { serveChanges } from './changes/feed';
import { openDatabase } from './db/open-database';
import { checkAccess } from './http/guards';
import { SENDING_TIME } from './http/limits';
import { listen } from './http/listen';
import { describeError } from './http/logging';
import { isWebSocket } from './http/upgrades';
import { pruneKeys } from './idempotency/store';
import { openSandboxApi } from './sandboxes/api'; // Lab only
import type { Settings } from './settings';

const PRUNE_INTERVAL = 10 * 60 * 1000;
/** How long requests may take to finish once the server is closing. */
const CLOSING_TIME = 5000;

const HTTP_OPTIONS = {
  // `readBody` refuses a slow body with a problem. These catch the rest, with a bare 408.
  headersTimeout: SENDING_TIME,
  requestTimeout: SENDING_TIME + 500,
  connectionsCheckingInterval: 500,
  shouldUpgradeCallback: isWebSocket,
};

interface ServerOptions {
  settings: Settings;
  logger: Logger;
  webRoot?: string;
}

export interface RunningServer {
  url: string;
  /** Finishes the requests under way. Calling it again does no harm. */
  close: () => Promise<void>;
}

export async function startServer({
  settings,
  logger,
  webRoot,
}: ServerOptions): Promise<RunningServer> {
  const main = await openDatabase(settings.databaseUrl, logger);
  const apis = [createApi(main)];
  apis.push(await openSandboxApi(main)); // Lab only
  const routers = apis.map(({ router }) => router);
  const server = createServer(HTTP_OPTIONS, createApp({ routers, settings, logger, webRoot }));

  const endFeed = serveChanges(server, (request, base) => {
    checkAccess(request, settings, { isFeed: true });
    return apis.map((api) => api.databaseAt(base)).find(Boolean);
  });

  const pruning = setInterval(() => {
    main
      .write(pruneKeys)
      .catch((error: unknown) => logger.warn(describeError(error), 'Pruning failed'));
  }, PRUNE_INTERVAL);

  async function shutDown(): Promise<void> {
    clearInterval(pruning);
    endFeed();
    await drain(server);
    await Promise.all(apis.map((api) => api.close()));
  }
  let closing: Promise<void> | undefined;
  const close = () => (closing ??= shutDown());

  try {
    return { url: await listen(server, settings), close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function drain(server: Server): Promise<void> {
  // A kept-alive connection would otherwise stay open for seconds after its last answer.
  const sweep = setInterval(() => server.closeIdleConnections(), 20);
  const deadline = setTimeout(() => server.closeAllConnections(), CLOSING_TIME);
  await once(server.close(), 'close');
  clearInterval(sweep);
  clearTimeout(deadline);
}
