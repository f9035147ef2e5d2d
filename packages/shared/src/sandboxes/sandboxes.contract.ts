import { expect, onTestFinished, test } from 'vitest';
import { expectPreconditions, expectTags, heardBy } from '../contract/checks';
import { connect, expectProblem, listen, newUser } from '../contract/client';
import { sampleUsers } from '../users/sample-data';

async function inSandbox(baseUrl: string) {
  const main = connect(baseUrl);
  const { body } = await main.send('POST', '/sandboxes');
  onTestFinished(async () => {
    await main.send('DELETE', `/sandboxes/${body.id}`);
  });
  return { id: body.id, ...connect(`${baseUrl}/sandboxes/${body.id}`) };
}

export function sandboxContract(baseUrl: () => string) {
  test('a sandbox starts as the sample data, whatever happened elsewhere', async () => {
    await connect(baseUrl()).send('POST', '/users', newUser());
    const sandbox = await inSandbox(baseUrl());

    expect((await sandbox.read('/users/summary')).total).toBe(240);
    expect(await sandbox.read('/users/240')).toEqual({
      ...sampleUsers()[239],
      id: 240,
      version: 1,
    });
  });

  test('a write stays in its sandbox, and so does its key', async () => {
    const [one, other] = [await inSandbox(baseUrl()), await inSandbox(baseUrl())];
    const [user, key] = [newUser(), { 'Idempotency-Key': 'shared' }];
    await one.send('POST', '/users', user, key);
    const found = async (api) => (await api.read(`/users?q=${user.email}`)).total;

    expect(await Promise.all([one, other, connect(baseUrl())].map(found))).toEqual([1, 0, 0]);
    expect((await other.send('POST', '/users', newUser(), key)).status).toBe(201);
  });

  test('a deleted sandbox is gone', async () => {
    const sandbox = await inSandbox(baseUrl());
    const remove = () => connect(baseUrl()).send('DELETE', `/sandboxes/${sandbox.id}`);

    expect((await remove()).status).toBe(204);
    expectProblem(await sandbox.send('GET', '/users'), 404, 'sandbox_not_found');
    expectProblem(await remove(), 404, 'sandbox_not_found');
  });

  test('the sample catalogue has one root, 60 products, one sold out and one last unit', async () => {
    const sandbox = await inSandbox(baseUrl());
    const { items } = await sandbox.read('/categories');
    const scarce = await sandbox.read('/products?sort=stock&pageSize=3');

    expect(items).toHaveLength(25);
    expect(items.filter(({ parentId }) => parentId === null)).toEqual([
      { id: 1, parentId: null, name: 'All products' },
    ]);
    expect([scarce.total, scarce.items.map(({ stock }) => stock)]).toEqual([60, [0, 1, 6]]);
  });

  test('a sandbox has a feed of its own, which ends with it', async () => {
    const sandbox = await inSandbox(baseUrl());
    const feed = await listen(sandbox.baseUrl);
    await connect(baseUrl()).send('POST', '/users', newUser());

    expect(await heardBy([feed], sandbox)).toEqual([[]]);
    await connect(baseUrl()).send('DELETE', `/sandboxes/${sandbox.id}`);
    await feed.closed;
  });

  test('it tags records under its own address, and its deletion obeys preconditions', async () => {
    const sandbox = await inSandbox(baseUrl());
    await expectTags(sandbox, '/users', newUser());
    await expectPreconditions(connect(baseUrl()), [['DELETE', `/sandboxes/${sandbox.id}`]]);
  });
}
