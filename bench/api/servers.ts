import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Sqlite } from '../../apps/api/src/db/sqlite/driver';
import { freePort } from '../../scripts/free-port';

export interface Server extends AsyncDisposable {
  url: string;
  /** Resident now, in MB. */
  memory: () => number;
}

/** Runs Node with the arguments made from a free port. Logs are written, and thrown away. */
async function start(argumentsFor: (port: string) => string[], environment = {}): Promise<Server> {
  const PORT = `${await freePort()}`;
  const child = spawn(process.execPath, argumentsFor(PORT), {
    env: { PORT, ...environment },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const exited = once(child, 'close');
  const url = `http://127.0.0.1:${PORT}`;

  while (!(await fetch(`${url}/ready`).catch(() => undefined))) {
    if (child.exitCode !== null) throw new Error('A server did not start.');
    await setTimeout(100);
  }
  return {
    url,
    memory: () =>
      (Number(execFileSync('ps', ['-o', 'rss=', '-p', `${child.pid}`], { encoding: 'utf8' })) *
        1024) /
      1e6,
    async [Symbol.asyncDispose]() {
      child.kill();
      await exited;
    },
  };
}

export const startStateLab = (DATABASE_URL: string): Promise<Server> =>
  start(() => ['dist/server/main.js'], { DATABASE_URL });

export const startCeiling = (): Promise<Server> =>
  start(() => ['--import', 'tsx', 'bench/api/ceiling.ts']);

/** It is no dependency of the project: it is fetched into the folder, and goes with it. */
export function startJsonServer(folder: string, databasePath: string): Promise<Server> {
  execFileSync('npm', ['install', '--silent', '--prefix', folder, 'json-server@0.17']);
  const database = new Sqlite(databasePath);
  const users = database
    .prepare(
      'select id, name, email, role, status, gender, age, height, height_unit as heightUnit, bio, created_at as createdAt, version from users',
    )
    .all();
  database.close();

  const file = join(folder, 'users.json');
  writeFileSync(file, JSON.stringify({ users }));
  return start((port) => [
    join(folder, 'node_modules/json-server/lib/cli/bin.js'),
    file,
    '--quiet',
    '--host',
    '127.0.0.1',
    '--port',
    port,
  ]);
}
