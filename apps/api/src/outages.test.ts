import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { openSync, readFileSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { connect, expectProblem, newUser } from '@state-lab/shared/contract';
import { expect, onTestFinished, test } from 'vitest';
import { MAIN, serve, serveAndLog, temporaryDatabase, temporaryFolder } from '../test/servers';
import { Sqlite } from './db/sqlite/driver';

function openBeside(path) {
  const other = new Sqlite(path);
  onTestFinished(() => void other.close());
  return other;
}

test('while another program has the write lock, reads go on, and a write waits or gets a 503', async () => {
  const DATABASE_URL = temporaryDatabase();
  const { api, log } = await serveAndLog(DATABASE_URL);
  const other = openBeside(DATABASE_URL).exec('begin immediate');

  const refused = await api.send('POST', '/users', newUser());
  expectProblem(refused, 503, 'unavailable');
  expect(refused.body.detail).toContain('locked');

  // The lock only goes once the reads are answered, so they cannot have waited for the write.
  const waiting = api.send('POST', '/users', newUser());
  for (const path of ['/health', '/users?q=an', '/users/1', '/health']) await api.read(path);
  other.exec('rollback');
  expect((await waiting).status).toBe(201);
  expect(log).toEqual([
    'Writing to the database is lost: database is locked',
    'Writing to the database is back: database is locked',
  ]);
});

/** A limit on the size of each file stands in for a full disk. */
async function launchOnSmallDisk(DATABASE_URL, blocks) {
  const logFile = join(temporaryFolder(), 'log');
  const child = spawn(
    'sh',
    ['-c', `ulimit -f ${blocks} && exec "$@"`, 'sh', process.execPath, MAIN],
    {
      env: { PATH: process.env.PATH, PORT: '0', DATABASE_URL },
      stdio: ['ignore', openSync(logFile, 'a'), 'ignore'],
    },
  );
  const exited = once(child, 'close');
  onTestFinished(() => (child.kill('SIGKILL'), exited));
  const log = () => readFileSync(logFile, 'utf8');
  await expect.poll(log, { timeout: 50_000 }).toContain('running at');
  const api = connect(`${/running at (\S+)/.exec(log())[1]}/api`);
  return { api, log, logFile, stop: () => (child.kill(), exited) };
}

const hasShell = process.platform !== 'win32';

test.runIf(hasShell)(
  'with the log’s disk full it goes on, and later says what was dropped',
  { timeout: 60_000 },
  async () => {
    const { api, log, logFile, stop } = await launchOnSmallDisk(':memory:', 2);
    for (let sent = 0; sent < 30; sent += 1) await api.read('/health');
    expect((await api.send('POST', '/users', newUser())).status).toBe(201);
    expect(statSync(logFile).size).toBeLessThanOrEqual(2048);

    truncateSync(logFile);
    await api.read('/health');
    await expect
      .poll(log, { timeout: 10_000 })
      .toMatch(/"lines":\d\d,"reason":"EFBIG.*could not be written/);
    for (let sent = 0; sent < 30; sent += 1) await api.read('/health');
    expect(await stop()).toEqual([0, null]);
  },
);

test.runIf(hasShell)(
  'with the database’s disk full, reads go on, and writes get a 503 until there is room',
  { timeout: 60_000 },
  async () => {
    const DATABASE_URL = temporaryDatabase();
    await (await serve({ DATABASE_URL })).close();
    const { api } = await launchOnSmallDisk(DATABASE_URL, 1000);

    const answers = [];
    while (answers.length < 100 && answers.at(-1)?.status !== 503) {
      answers.push(await api.send('POST', '/users', newUser()));
    }
    expect(answers.at(-1).body).toMatchObject({
      code: 'unavailable',
      detail: expect.stringMatching(/disk.*full/),
    });
    expect((await api.read('/users?q=example&sort=age')).total).toBe(240 + answers.length - 1);
    await api.read('/health');

    openBeside(DATABASE_URL).pragma('wal_checkpoint(truncate)');
    expect((await api.send('POST', '/users', newUser())).status).toBe(201);
  },
);
