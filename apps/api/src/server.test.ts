import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect, createProduct, newCart, newUser } from '@state-lab/shared/contract';
import { expect, onTestFinished, test, vi } from 'vitest';
import { expectListsToBeRight } from '../test/lists';
import { serve, serveForTest, temporaryDatabase, temporaryFolder } from '../test/servers';
import { Sqlite } from './db/sqlite/driver';

test('edits and idempotency keys survive a restart, and the sample data is not loaded again', async () => {
  const environment = { DATABASE_URL: temporaryDatabase() };
  const [user, key] = [newUser(), { 'Idempotency-Key': 'once' }];
  const first = await serve(environment);
  const created = await connect(`${first.url}/api`).send('POST', '/users', user, key);
  await connect(`${first.url}/api`).send('DELETE', '/users/1');
  await first.close();

  const api = connect(`${(await serveForTest(environment)).url}/api`);
  expect(await api.send('POST', '/users', user, key)).toMatchObject({
    status: 201,
    body: created.body,
  });
  expect((await api.send('GET', '/users/1')).status).toBe(404);
  expect((await api.read('/users/summary')).total).toBe(240);
});

test('a key is free again after 24 hours', async () => {
  const api = connect(`${(await serveForTest()).url}/api`);
  const create = () => api.send('POST', '/users', newUser(), { 'Idempotency-Key': 'daily' });
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());

  await create();
  vi.setSystemTime(Date.now() + 24 * 3_600_000 - 1);
  expect((await create()).status).toBe(422);
  vi.setSystemTime(Date.now() + 1);
  expect((await create()).status).toBe(201);
});

test('a body over 100 kB and a broken URL get problems', async () => {
  const api = connect(`${(await serveForTest()).url}/api`);
  const large = await api.send('POST', '/users', newUser({ bio: 'a'.repeat(103_000) }));

  expect(large.body).toMatchObject({ status: 413, code: 'body_too_large' });
  expect((await api.send('GET', '/users/%E0%A4%A')).body).toMatchObject({
    status: 400,
    code: 'bad_request',
  });
});

test('any page address gets the web app, but a missing asset or route does not', async () => {
  const webRoot = temporaryFolder();
  writeFileSync(join(webRoot, 'index.html'), 'the app');
  const { url } = await serveForTest({}, { webRoot });

  for (const path of ['/', '/redux/users?page=2', '/redux/%E0%A4%A']) {
    expect(await (await fetch(url + path)).text()).toBe('the app');
  }
  for (const path of ['/assets/gone.js', '/api/nothing', '/api']) {
    expect((await fetch(url + path)).status).toBe(404);
  }
});

test('a list is right for any search, order and page', async () => {
  await expectListsToBeRight(':memory:');
});

test('a search is right when a sample of the ids misleads', async () => {
  const DATABASE_URL = temporaryDatabase();
  const api = connect(`${(await serveForTest({ DATABASE_URL })).url}/api`);
  // The sample then hits hardly anyone but the first user, who matches.
  new Sqlite(DATABASE_URL)
    .exec("update sqlite_sequence set seq = 1e9 where name = 'users'")
    .close();
  await api.send('POST', '/users', newUser());

  const { total } = await api.read('/users?q=ro');
  expect(total).toBeLessThan(190);
  expect(await api.read('/users?q=ro&page=20')).toMatchObject({ items: [], total });
});

test('deleting a product or a category takes as many statements for many holders as for one', async () => {
  const api = connect(`${(await serveForTest()).url}/api`);
  const statement = Object.getPrototypeOf(new Sqlite(':memory:').prepare('select 1'));
  const spies = ['all', 'run'].map((method) => vi.spyOn(statement, method));
  onTestFinished(() => void vi.restoreAllMocks());

  async function statementsToDelete(path) {
    vi.clearAllMocks();
    expect((await api.send('DELETE', path)).status).toBe(204);
    return spies.flatMap(({ mock }) => mock.calls).length;
  }
  async function costWith(holders) {
    const { body: category } = await api.send('POST', '/categories', {
      parentId: 1,
      name: 'Doomed',
    });
    const product = await createProduct(api);
    for (let made = 0; made < holders; made += 1) {
      await newCart(api).add(product, 1);
      await createProduct(api, { categoryId: category.id });
    }
    return [
      await statementsToDelete(`/products/${product.id}`),
      await statementsToDelete(`/categories/${category.id}`),
    ];
  }
  const forOne = await costWith(1);
  expect(forOne).not.toContain(0);
  expect(await costWith(20)).toEqual(forOne);
});
