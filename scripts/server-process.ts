import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

export interface ServerProcess extends AsyncDisposable {
  url: string;
  pid: number | undefined;
  /** Resolves to its exit code and signal. */
  stop: () => Promise<unknown[]>;
}

/** Runs a command that starts our server, and waits until it says where it is running. */
export async function startServerProcess(
  command: string,
  args: string[],
  options: SpawnOptions,
): Promise<ServerProcess> {
  const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'close');
  const stop = () => (child.kill(), exited);
  const url = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdout).on('line', (line) => {
      const found = /running at (\S+)/.exec(line)?.[1];
      if (found) resolve(found);
    });
    exited.then(() => reject(new Error('The server did not start.')), reject);
  });
  return { url, pid: child.pid, stop, [Symbol.asyncDispose]: () => stop().then(() => {}) };
}
