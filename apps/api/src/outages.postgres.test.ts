import { once } from 'node:events';
import { connect as dial, createServer } from 'node:net';
import { connect, expectProblem, newUser } from '@state-lab/shared/contract';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { query, scratchDatabase } from '../test/postgres';
import { launch, serveAndLog } from '../test/servers';

const newDatabase = () => scratchDatabase(onTestFinished);
const patch = (api, id = 1) =>
  api.send('PATCH', `/users/${id}`, { status: 'invited' }, { 'If-Match': '*' });

function expectOutage(response, cause) {
  expectProblem(response, 503, 'unavailable');
  expect(response.body.detail).toMatch(cause);
}

async function openSession(connectionString, statements) {
  const session = new pg.Client({ connectionString });
  await session.connect();
  onTestFinished(() => session.end());
  await session.query(statements);
  return session;
}

/** A way to the test's database that can fall silent without closing anything. */
async function createRelay(databaseUrl) {
  const { hostname, port } = new URL(databaseUrl);
  const sockets = [];
  let isSilent = false;
  const relay = createServer({ allowHalfOpen: true }, (near) => {
    sockets.push(near.on('error', () => {}));
    if (isSilent) return;
    const far = dial(Number(port || 5432), hostname).on('error', () => {});
    sockets.push(far);
    near.pipe(far).pipe(near);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    relay.close();
  });
  return {
    url: Object.assign(new URL(databaseUrl), { host: `127.0.0.1:${relay.address().port}` }).href,
    fallSilent() {
      isSilent = true;
      for (const socket of sockets) socket.unpipe().pause();
    },
    takeNewConnections: () => (isSilent = false),
  };
}

test('a database that stops answering gives 503s, is logged, and is taken up again', async () => {
  const relay = await createRelay(await newDatabase());
  const { api, log } = await serveAndLog(relay.url);
  await Promise.all([api.read('/users'), patch(api)]);

  relay.fallSilent();
  const many = Array.from({ length: 8 }, () => [api.send('GET', '/health'), patch(api)]).flat();
  for (const response of await Promise.all(many)) expectOutage(response, /not answering/);
  await expect.poll(() => log.join(), { timeout: 20_000 }).toMatch(/listener is lost: .*timeout/);

  relay.takeNewConnections();
  await api.read('/users');
  expect((await patch(api)).status).toBe(200);
  await expect.poll(() => log.join(), { timeout: 20_000 }).toMatch(/listener is back/);
  expect(log.join()).toMatch(/The database is lost: .*timeout.*The database is back/);
});

test('SIGTERM ends the process while the database is not answering', async () => {
  const relay = await createRelay(await newDatabase());
  const server = launch({ DATABASE_URL: relay.url });
  onTestFinished(() => server.stop('SIGKILL'));
  const api = connect(`${await server.url()}/api`);
  await Promise.all([api.read('/users'), patch(api)]);

  relay.fallSilent();
  expect((await server.stop('SIGTERM')).code).toBe(0);
});

test('writes that wait for another session’s lock get 503s, while reads and other writes go on', async () => {
  const DATABASE_URL = await newDatabase();
  const { api } = await serveAndLog(DATABASE_URL);
  const session = await openSession(
    DATABASE_URL,
    "begin; update users set status = 'invited' where id < 100",
  );
  expect((await patch(api, 200)).status).toBe(200);

  const waiting = Promise.all(Array.from({ length: 12 }, () => patch(api)));
  await api.read('/users');
  for (const response of await waiting) expectOutage(response, /locked|not answering/);

  await session.query('lock table users');
  expectOutage(await api.send('GET', '/users/1'), /locked/);
  await session.query('rollback');
  expect((await patch(api)).status).toBe(200);
});

test.each([
  ['deadlock_detected', /Try again/],
  ['serialization_failure', /Try again/],
  ['disk_full', /disk.*full/],
])('%s gives a 503, and leaves the key unused', async (condition, cause) => {
  const DATABASE_URL = await newDatabase();
  const { api } = await serveAndLog(DATABASE_URL);
  const user = newUser();
  const create = () => api.send('POST', '/users', user, { 'Idempotency-Key': 'one' });
  await query(
    DATABASE_URL,
    `create function fail() returns trigger language plpgsql as 'begin raise ${condition}; end';
     create trigger failing before insert on users execute function fail()`,
  );

  expectOutage(await create(), cause);
  await query(DATABASE_URL, 'drop trigger failing on users');
  expect((await create()).status).toBe(201);
});

test('a read-only database gives writes a 503, and they work again once it is not', async () => {
  const DATABASE_URL = await newDatabase();
  const { api, log } = await serveAndLog(DATABASE_URL);
  const alter = `alter database ${new URL(DATABASE_URL).pathname.slice(1)} set default_transaction_read_only`;
  const session = await openSession(DATABASE_URL, `${alter} = on`);

  expectOutage(await patch(api), /read-only/);
  await api.read('/users');
  await session.query(`${alter} = off`);
  expect((await patch(api)).status).toBe(200);
  expect(log.join()).toMatch(/Writing to the database is lost: .*read-only.*is back/);
});
