import { summarize, TOPICS } from '@state-lab/shared';
import { connect, listen, newUser } from '@state-lab/shared/contract';
import { expect, onTestFinished, test } from 'vitest';
import { controlCluster } from '../../../scripts/postgres-cluster';
import { expectBadRequestsToBeRefused } from '../test/bad-requests';
import { expectOrdersToSurviveKills } from '../test/durability';
import { dumpsFor, expectDumpedData } from '../test/formats';
import { expectListsToBeRight } from '../test/lists';
import { query, scratchDatabase } from '../test/postgres';
import { launch, serve, serveAndLog, serveForTest } from '../test/servers';
import { expectNamesakesToBeKept, NAMESAKES } from '../test/upgrade';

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

test('names that an upgrade makes the same are all kept, and stay editable', async () => {
  const url = await newDatabase();
  await query(url, dumpsFor('postgres').find(({ name }) => name.startsWith('003')).sql + NAMESAKES);
  await expectNamesakesToBeKept(url);
});

test('a list is right for any search, order and page', async () => {
  await expectListsToBeRight(await newDatabase());
});

test('the summary stays exact under simultaneous writes, and after SQL by hand', async () => {
  const DATABASE_URL = await newDatabase();
  const { api } = await serveAndLog(DATABASE_URL);
  const answers = await Promise.all(
    Array.from({ length: 60 }, (_, index) => {
      const [path, status] = [`/users/${index + 1}`, index % 2 ? 'active' : 'invited'];
      if (index % 5 === 0) return api.send('DELETE', path);
      if (index % 5 === 1) return api.send('POST', '/users', newUser({ status }));
      return api.send('PATCH', path, { status }, { 'If-Match': '*' });
    }),
  );
  await query(DATABASE_URL, "update users set role = 'admin' where age > 60");

  const { rows } = await query(DATABASE_URL, 'select role, status, 1 as count from users');
  expect(answers.filter(({ status }) => status >= 300)).toEqual([]);
  expect(await api.read('/users/summary')).toEqual(summarize(rows));
  await query(DATABASE_URL, 'truncate users');
  expect((await api.read('/users/summary')).total).toBe(0);
});

test('it starts and searches where it may not install an extension, and takes one up later', async () => {
  const asOwner = await newDatabase();
  const role = `${new URL(asOwner).pathname.slice(1)}_app`;
  await query(
    asOwner,
    `create role ${role} login password 'app'; grant all on schema public to ${role}`,
  );
  onTestFinished(() => query(asOwner, `drop owned by ${role}; drop role ${role}`));
  const asApp = Object.assign(new URL(asOwner), { username: role, password: 'app' }).href;
  const indexes = async () =>
    (await query(asOwner, "select from pg_class where relname = 'users_by_trigram'")).rowCount;

  const { api, log } = await serveAndLog(asApp);
  expect((await api.read('/users?q=lukasz')).total).toBe(1);
  expect([log, await indexes()]).toEqual([
    [expect.stringMatching(/Without pg_trgm.*permission/)],
    0,
  ]);

  await query(asOwner, 'create extension pg_trgm');
  expect([(await serveAndLog(asApp)).log, await indexes()]).toEqual([[], 1]);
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
    const feed = await listen(api.baseUrl, `cart=${crypto.randomUUID()}`);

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
    await expect.poll(topics, { timeout: 20_000 }).toEqual(TOPICS);
    expect((await api.send('POST', '/users', newUser())).status).toBe(201);
    await expect.poll(topics, { timeout: 20_000 }).toHaveLength(TOPICS.length + 1);
  },
);
