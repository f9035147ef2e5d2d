import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { dirname } from 'node:path';
import { connect, listen, newUser } from '@state-lab/shared/contract';
import { expect, onTestFinished, test, vi } from 'vitest';
import { expectBadRequestsToBeRefused } from '../test/bad-requests';
import { expectOrdersToSurviveKills } from '../test/durability';
import { dumpsFor, expectDumpedData } from '../test/formats';
import { launch, serve, serveForTest, temporaryDatabase } from '../test/servers';
import { expectNamesakesToBeKept, NAMESAKES } from '../test/upgrade';
import { Sqlite } from './db/sqlite/driver';

const run = (path, sql) => new Sqlite(path).exec(sql).close();

test('acknowledged orders survive kill -9', { timeout: 300_000 }, async () => {
  await expectOrdersToSurviveKills(temporaryDatabase());
});

test('bad requests are refused, and change nothing', { timeout: 300_000 }, async () => {
  await expectBadRequestsToBeRefused(temporaryDatabase());
});

test.each(dumpsFor('sqlite'))('$name opens whole', async ({ sql }) => {
  const path = temporaryDatabase();
  run(path, sql);
  await expectDumpedData(path);
});

test('names that an upgrade makes the same are all kept, and stay editable', async () => {
  const path = temporaryDatabase();
  run(path, dumpsFor('sqlite').find(({ name }) => name.startsWith('003')).sql + NAMESAKES);
  await expectNamesakesToBeKept(path);
});

test.each([
  [
    'a text file',
    'is not a State Lab database',
    (path) => writeFileSync(path, 'Dear diary. '.repeat(100)),
  ],
  ['a one-byte file', 'is not a State Lab database', (path) => writeFileSync(path, 'x')],
  [
    'another program’s database',
    'is not a State Lab database',
    (path) => run(path, 'create table notes (text)'),
  ],
  [
    'a newer release’s database',
    'newer release',
    async (path) => {
      await (await serve({ DATABASE_URL: path })).close();
      run(path, "insert into state_lab_migrations values ('999-future')");
    },
  ],
])('%s is refused untouched', async (_what, message, make) => {
  const path = temporaryDatabase();
  await Promise.resolve(make(path));
  const before = readFileSync(path);

  await expect(serve({ DATABASE_URL: path })).rejects.toThrow(message);
  expect([readFileSync(path).equals(before), readdirSync(dirname(path))]).toEqual([
    true,
    ['test.db'],
  ]);
});

test('expired idempotency records are pruned while it runs', async () => {
  vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const DATABASE_URL = temporaryDatabase();
  const api = connect(`${(await serveForTest({ DATABASE_URL })).url}/api`);

  for (const key of ['old', 'recent']) {
    await api.send('POST', '/users', newUser(), { 'Idempotency-Key': key });
    await vi.advanceTimersByTimeAsync(13 * 3_600_000);
  }
  const file = new Sqlite(DATABASE_URL);
  expect(file.prepare('select key from idempotency_keys').all()).toHaveLength(1);
  file.close();
});

test('SIGTERM finishes a request, closes the feed and exits', async () => {
  const server = launch({ DATABASE_URL: temporaryDatabase() });
  const url = await server.url();
  const feed = await listen(`${url}/api`);
  const write = request(`${url}/api/users`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', Expect: '100-continue' },
  });
  await once(write, 'continue');

  const exited = server.stop('SIGTERM');
  expect((await feed.closed).code).toBe(1001);
  const [response] = await once(write.end(JSON.stringify(newUser())), 'response');
  response.resume();
  expect([response.statusCode, (await exited).code]).toEqual([201, 0]);
});
