import { fileURLToPath } from 'node:url';
import { createLogger } from './logger';
import { startServer } from './server';
import { readSettings } from './settings';
import { StartupError } from './startup-error';

try {
  const settings = readSettings(process.env);
  const server = await startServer({
    settings,
    logger: createLogger(settings.logLevel),
    // Beside the bundle. In development it is absent, and Vite serves the pages.
    webRoot: fileURLToPath(new URL('../web', import.meta.url)),
  });
  console.log(`State Lab is running at ${server.url}`);

  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void server.close());
} catch (error) {
  if (!(error instanceof StartupError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
