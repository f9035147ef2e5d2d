// The package as a user has it: installed in a folder of its own, and run from there.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startServerProcess } from './server-process';
import { temporaryFolder, type TemporaryFolder } from './temporary-folder';

export interface Project extends TemporaryFolder {
  /** Its environment, which may be changed. */
  env: NodeJS.ProcessEnv;
  run: (command: string, ...args: string[]) => string;
  /** Runs a command that is installed there, and never downloads one. */
  npx: (...args: string[]) => string;
}

/** An empty npm project outside the checkout. */
export function emptyProject(): Project {
  const temporary = temporaryFolder();
  const { folder } = temporary;
  const env = { ...process.env, DATABASE_URL: '', HOST: '', ACCESS_TOKEN: '' };
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ private: true, type: 'module', allowScripts: { 'better-sqlite3': true } }),
  );
  const run: Project['run'] = (command, ...args) =>
    execFileSync(command, args, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' }).trim();
  return { ...temporary, env, run, npx: (...args) => run('npx', '--no', '--', ...args) };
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
  const command = join(folder, 'node_modules/.bin/state-lab');
  await using server = await startServerProcess(command, ['--port', '0'], { cwd: folder, env });
  await work(server.url);
  assert.deepEqual(await server.stop(), [0, null]);
}
