import { expect, test } from 'vitest';
import { sampleUsers } from '../sample-data';
import { connect, expectProblem, inSandbox, newUser } from '../contract/client';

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
}
