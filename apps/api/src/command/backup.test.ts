import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect, createProduct, newCart, newUser, seenIn } from '@state-lab/shared/contract';
import { expect, test } from 'vitest';
import {
  launch,
  serve,
  serveForTest,
  temporaryDatabase,
  temporaryFolder,
} from '../../test/servers';
import { backUp } from './backup';

test('a copy that is made while the server writes opens, and agrees with itself', async () => {
  const [DATABASE_URL, folder] = [temporaryDatabase(), temporaryFolder()];
  const api = connect(`${(await serveForTest({ DATABASE_URL, RATE_LIMIT: '0' })).url}/api`);
  const add = async () => expect((await api.send('POST', '/users', newUser())).status).toBe(201);
  await add();

  let result;
  void launch({ DATABASE_URL }, ['backup', join(folder, 'a copy.db')]).exited.then(
    (exit) => (result = exit),
  );
  while (result === undefined) await add();
  expect([result.code, readdirSync(folder)]).toEqual([0, ['a copy.db']]);

  const copy = connect(
    `${(await serveForTest({ DATABASE_URL: join(folder, 'a copy.db') })).url}/api`,
  );
  const { total } = await copy.read('/users?q=test+user');
  expect(total).toBeGreaterThan(0);
  expect((await copy.read('/users/summary')).total).toBe(240 + total);
});

test('a copy gives out no id that the original has given out since', async () => {
  const [DATABASE_URL, file] = [temporaryDatabase(), join(temporaryFolder(), 'copy.db')];
  async function createOneOfEach(settings) {
    const api = connect(`${(await serveForTest(settings)).url}/api`);
    const [product, cart] = [await createProduct(api), newCart(api)];
    const answers = [
      await api.send('POST', '/users', newUser()),
      await api.send('POST', '/categories', { name: 'Pianos', parentId: 1 }),
      await cart.order(seenIn((await cart.add(product, 1)).body)),
    ];
    return [product.id, ...answers.map(({ body }) => body.id)];
  }
  await (await serve({ DATABASE_URL })).close();
  backUp(DATABASE_URL, file);

  const since = await createOneOfEach({ DATABASE_URL });
  const restored = await createOneOfEach({ DATABASE_URL: file });
  expect(restored.map((id, index) => id > since[index])).toEqual([true, true, true, true]);
});

test('it overwrites nothing, and leaves nothing behind when it fails', async () => {
  const folder = temporaryFolder();
  const [database, notes, empty, fresh] = ['db', 'notes', 'empty', 'fresh'].map((name) =>
    join(folder, name),
  );
  await (await serve({ DATABASE_URL: database })).close();
  writeFileSync(notes, 'Dear diary');
  writeFileSync(empty, '');

  for (const [from, to, message] of [
    [database, notes, 'exists already'],
    [database, empty, 'exists already'],
    [database, database, 'exists already'],
    [database, join(fresh, 'copy'), 'No copy was made'],
    [notes, fresh, 'not a State Lab database'],
    [fresh, `${fresh}.copy`, 'There is no database'],
    ['postgres://user:secret@db.example/shop', fresh, 'pg_dump "$DATABASE_URL"'],
  ]) {
    expect(() => backUp(from, to)).toThrow(message);
  }
  expect([readdirSync(folder), readFileSync(notes, 'utf8')]).toEqual([
    ['db', 'empty', 'notes'],
    'Dear diary',
  ]);
});
