// The package as a user has it: installed in a folder of its own, and run from there.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from './free-port';

export interface Project {
  folder: string;
  /** Its environment, which may be changed. */
  env: NodeJS.ProcessEnv;
  run: (command: string, ...args: string[]) => string;
  /** Runs a command that is installed there, and never downloads one. */
  npx: (...args: string[]) => string;
}

/** Gives the work an empty npm project outside the checkout, and then removes it. */
export async function inEmptyProject(
  work: (project: Project) => void | Promise<void>,
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'state-lab-package-'));
  const env = { ...process.env, DATABASE_URL: '', HOST: '', ACCESS_TOKEN: '' };
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ private: true, type: 'module', allowScripts: { 'better-sqlite3': true } }),
  );
  const run: Project['run'] = (command, ...args) =>
    execFileSync(command, args, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' }).trim();
  try {
    await work({ folder, env, run, npx: (...args) => run('npx', '--no', '--', ...args) });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Returns the tarball's path. */
export function pack({ folder }: Project, ...args: string[]): string {
  const name = execFileSync('npm', ['pack', '--silent', '--pack-destination', folder, ...args], {
    encoding: 'utf8',
  });
  return join(folder, name.trim());
}

/** Starts the installed server for the work, and expects it to stop cleanly afterwards. */
export async function whileServing(
  { folder, env }: Project,
  work: (url: string) => Promise<void>,
): Promise<void> {
  const port = await freePort();
  const server = spawn(join(folder, 'node_modules/.bin/state-lab'), ['--port', `${port}`], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'close');
  await Promise.race([once(server.stdout.resume(), 'data'), exited]);
  await work(`http://127.0.0.1:${port}`).finally(() => server.kill());
  assert.deepEqual(await exited, [0, null]);
}
