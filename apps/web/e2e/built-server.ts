import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const MAIN = fileURLToPath(new URL('../../../dist/server/main.js', import.meta.url));

export interface BuiltServer {
  url: string;
  pid: number | undefined;
  stop: () => Promise<void>;
}

/** Runs what `npm start` runs, on a free port. */
export async function startBuiltServer(environment: Record<string, string>): Promise<BuiltServer> {
  const child = spawn(process.execPath, [MAIN], {
    env: { PORT: '0', LOG_LEVEL: 'error', ...environment },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'close');
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), exited]);
  const url = /http:\S+/.exec(String(line))?.[0];
  if (!url) throw new Error('The server did not start.');

  async function stop(): Promise<void> {
    child.kill();
    await exited;
  }
  return { url, pid: child.pid, stop };
}
