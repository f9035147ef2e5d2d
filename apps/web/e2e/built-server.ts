import { fileURLToPath } from 'node:url';
import { startServerProcess, type ServerProcess } from '../../../scripts/server-process';

const MAIN = fileURLToPath(new URL('../../../dist/server/main.js', import.meta.url));

/** Runs what `npm start` runs, on a free port. */
export const startBuiltServer = (environment: Record<string, string>): Promise<ServerProcess> =>
  startServerProcess(process.execPath, [MAIN], {
    env: { PORT: '0', LOG_LEVEL: 'error', ...environment },
  });
