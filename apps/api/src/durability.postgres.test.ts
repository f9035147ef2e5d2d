import { connect, listen, newUser } from '@state-lab/shared/contract';
import { expect, onTestFinished, test } from 'vitest';
import { controlCluster } from '../../../scripts/postgres-cluster';
import { expectBadRequestsToBeRefused } from '../test/bad-requests';
import { expectOrdersToSurviveKills } from '../test/durability';
import { dumpsFor, expectDumpedData } from '../test/formats';
import { query, scratchDatabase } from '../test/postgres';
import { launch, serve, serveForTest } from '../test/servers';

const newDatabase = () => scratchDatabase(onTestFinished);

test('acknowledged orders survive kill -9', { timeout: 300_000 }, async () => {
  await expectOrdersToSurviveKills(await newDatabase());
});

test('bad requests are refused, and change nothing', { timeout: 300_000 }, async () => {
  await expectBadRequestsToBeRefused(await newDatabase());
});

test.each(dumpsFor('postgres'))('$name opens whole', async ({ sql }) => {
  const url = await newDatabase();
  await query(url, sql);
  await expectDumpedData(url);
});

test('servers that start at the same moment migrate and fill the database once', async () => {
  const DATABASE_URL = await newDatabase();
  const servers = await Promise.all(
    Array.from({ length: 5 }, () => serveForTest({ DATABASE_URL })),
  );
  expect((await connect(`${servers[4].url}/api`).read('/users')).total).toBe(240);
});

test('a database from a newer release is refused', async () => {
  const DATABASE_URL = await newDatabase();
  await (await serve({ DATABASE_URL })).close();
  await query(DATABASE_URL, "insert into state_lab_migrations values ('999-future')");
  await expect(serve({ DATABASE_URL })).rejects.toThrow('newer release');
});

test('a missing database ends in one line, without the password', async () => {
  const url = Object.assign(new URL(await newDatabase()), {
    pathname: 'absent',
    password: 'hunter2',
  });
  const { code, stderr } = await launch({ DATABASE_URL: url.href }).exited;
  expect([code, stderr.includes('hunter2')]).toEqual([1, false]);
  expect(stderr).toMatch(/^The PostgreSQL database cannot be used .+\n$/);
});

// A server that was given by its URL is not ours to restart.
const cluster = process.env.TEST_CLUSTER;

test.runIf(cluster)(
  'during a restart it answers 503, and afterwards has its listeners refetch',
  async () => {
    const server = launch({ DATABASE_URL: await newDatabase() });
    onTestFinished(() => server.stop());
    const api = connect(`${await server.url()}/api`);
    const feed = await listen(api.baseUrl, crypto.randomUUID());

    controlCluster(cluster, 'stop');
    const during = [
      await api.send('GET', '/health'),
      await api.send('GET', '/users'),
      await api.send('POST', '/users', newUser()),
    ];
    controlCluster(cluster, 'start');
    expect(during.map(({ status, body }) => [status, body.code])).toEqual(
      Array(3).fill([503, 'unavailable']),
    );

    const topics = () => feed.messages.map(({ topic }) => topic);
    await expect.poll(topics, { timeout: 20_000 }).toEqual(['users', 'catalogue', 'cart']);
    expect((await api.send('POST', '/users', newUser())).status).toBe(201);
    await expect.poll(topics, { timeout: 20_000 }).toHaveLength(4);
  },
);
