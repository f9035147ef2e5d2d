import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compareCodePoints } from '@state-lab/shared';
import { connect } from '@state-lab/shared/contract';
import { sql } from 'kysely';
import { pino } from 'pino';
import { onTestFinished } from 'vitest';
import { startServer } from '../src/server';
import { readSettings } from '../src/settings';

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'state-lab-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const temporaryDatabase = () => join(temporaryFolder(), 'test.db');

export const silent = pino({ level: 'silent' });

/** The real server in this process, on a free port. The caller closes it. */
export function serve(environment = {}, options = {}) {
  const settings = readSettings({ PORT: '0', DATABASE_URL: ':memory:', ...environment });
  return startServer({ settings, logger: silent, ...options });
}

export async function serveForTest(environment = {}, options = {}) {
  const server = await serve(environment, options);
  onTestFinished(server.close);
  return server;
}

/** The same, with a client, and with what it logs as "message: reason". */
export async function serveAndLog(DATABASE_URL: string) {
  const log: string[] = [];
  function write(line) {
    const { msg, reason } = JSON.parse(line);
    if (reason) log.push(`${msg}: ${reason}`);
  }
  const { url } = await serveForTest({ DATABASE_URL }, { logger: pino({}, { write }) });
  return { api: connect(`${url}/api`), log };
}

/** All that a database holds, as one string. */
export async function everyRow(db) {
  const tables = await db.introspection.getTables();
  const contents = await Promise.all(
    tables.map(({ name }) => sql`select * from ${sql.table(name)}`.execute(db)),
  );
  return contents
    .flatMap(({ rows }) => rows.map((row) => JSON.stringify(row)))
    .toSorted(compareCodePoints)
    .join('\n');
}

/** build.ts makes it before the tests run. */
export const MAIN = fileURLToPath(new URL('../../../dist/test/server/main.js', import.meta.url));

/** The real command in a process of its own. */
export function launch(environment = {}, args: string[] = []) {
  const child = spawn(process.execPath, [MAIN, ...args], {
    env: { PATH: process.env.PATH, PORT: '0', ...environment },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (output.stdout += chunk));
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  const exited = once(child, 'close').then(([code]) => ({ code, ...output }));

  const url = () =>
    new Promise<string>((resolve, reject) => {
      const look = () => {
        const found = /running at (\S+)/.exec(output.stdout);
        if (found) resolve(found[1]);
      };
      look();
      child.stdout.on('data', look);
      void exited.then(({ stderr }) => reject(new Error(`The server exited: ${stderr}`)));
    });

  function stop(signal: NodeJS.Signals = 'SIGTERM') {
    child.kill(signal);
    return exited;
  }
  return { url, exited, stop };
}
