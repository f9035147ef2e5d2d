import { join } from 'node:path';
import { pino } from 'pino';
import { build } from 'vite';
import { startServer } from '../apps/api/src/server';
import { readSettings } from '../apps/api/src/settings';
import { temporaryFolder } from '../scripts/temporary-folder';

/** Makes a production build of the harness in a checkout, and serves it with the real API. */
export async function serveHarness(checkout = '.'): Promise<{ url: string } & AsyncDisposable> {
  const built = temporaryFolder();
  await build({
    configFile: join(checkout, 'apps/web/vite.config.ts'),
    root: join(checkout, 'bench/harness'),
    publicDir: '../../apps/web/public',
    logLevel: 'error',
    build: { outDir: built.folder },
  });

  const settings = readSettings({ PORT: '0', DATABASE_URL: ':memory:', RATE_LIMIT: '0' });
  const logger = pino({ level: 'error' });
  const { url, close } = await startServer({ settings, logger, webRoot: built.folder });
  return { url, [Symbol.asyncDispose]: () => close().then(built[Symbol.dispose]) };
}
