import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pino } from 'pino';
import { build } from 'vite';
import { startServer, type RunningServer } from '../apps/api/src/server';
import { readSettings } from '../apps/api/src/settings';

/** Makes a production build of the harness in a checkout, and serves it with the real API. */
export async function serveHarness(checkout = '.'): Promise<RunningServer> {
  const outDir = mkdtempSync(join(tmpdir(), 'state-lab-harness-'));
  await build({
    configFile: join(checkout, 'apps/web/vite.config.ts'),
    root: join(checkout, 'bench/harness'),
    publicDir: '../../apps/web/public',
    logLevel: 'error',
    build: { outDir },
  });

  const settings = readSettings({ PORT: '0', DATABASE_URL: ':memory:', RATE_LIMIT: '0' });
  const { url, close } = await startServer({
    settings,
    logger: pino({ level: 'error' }),
    webRoot: outDir,
  });
  return { url, close: () => close().then(() => rmSync(outDir, { recursive: true })) };
}
