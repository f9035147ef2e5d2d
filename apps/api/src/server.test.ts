import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fold, searchWords } from '@state-lab/shared';
import { connect, newUser } from '@state-lab/shared/contract';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serve, serveForTest, temporaryDatabase, temporaryFolder } from '../test/servers';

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

test('a search finds the same users whether or not the index narrows it', async () => {
  const api = connect(`${(await serveForTest()).url}/api`);
  const everyone = (
    await Promise.all([1, 2, 3].map((page) => api.read(`/users?pageSize=100&page=${page}`)))
  ).flatMap(({ items }) => items);

  // Rare, common, too short for the index, a mixture, and special to its query language.
  for (const q of ['viktor', 'example', 'zo', 'an nov', 'さくら', 'a"b', 'NOT', 'sam*', 'e.r']) {
    const expected = everyone.filter(({ name, email }) =>
      searchWords(q).every((word) => fold(`${name} ${email}`).includes(word)),
    );
    expect(await api.read(`/users?q=${encodeURIComponent(q)}`)).toMatchObject({
      items: expected.slice(0, 10),
      total: expected.length,
    });
  }
});
