import { once } from 'node:events';
import { createServer } from 'node:http';
import type { Logger } from 'pino';
import { createApp } from './app';
import { serveChanges } from './changes/feed';
import { openDatabase } from './db/open-database';
import { listen } from './http/listen';
import { createSandboxes } from './sandboxes/sandboxes';
import type { Settings } from './settings';

interface ServerOptions {
  settings: Settings;
  logger: Logger;
  webRoot?: string;
}

export interface RunningServer {
  url: string;
  close: () => Promise<void>;
}

export async function startServer({
  settings,
  logger,
  webRoot,
}: ServerOptions): Promise<RunningServer> {
  const sandboxes = await createSandboxes();
  const main = await openDatabase(settings.databaseUrl);
  const server = createServer(createApp({ main, sandboxes, logger, webRoot }));

  const endFeed = serveChanges(server, (_request, sandboxId) =>
    sandboxId ? sandboxes.get(sandboxId) : main,
  );

  async function close(): Promise<void> {
    endFeed();
    await once(server.close(), 'close');
    await Promise.all([sandboxes.close(), main.close()]);
  }

  try {
    return { url: await listen(server, settings), close };
  } catch (error) {
    await close();
    throw error;
  }
}
