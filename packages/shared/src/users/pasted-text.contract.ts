import { expect, test } from 'vitest';
import { SAME_NAMES } from '../contract/checks';
import { connect, expectProblem, ifMatch, newUser, uniqueWord } from '../contract/client';

export function pastedTextContract(baseUrl: () => string) {
  const api = () => connect(baseUrl());
  const find = async (path, q) => (await api().read(`${path}?q=${encodeURIComponent(q)}`)).items;

  test.each(SAME_NAMES)('%j is kept as typed, and is the same name as %j', async (typed, plain) => {
    const tag = uniqueWord();
    const [name, twin] = [`${typed} ${tag}`.normalize(), `${plain} ${tag}`];
    const user = (await api().send('POST', '/users', newUser({ name }))).body;
    expect([user.name, await find('/users', twin)]).toEqual([name, [user]]);
  });

  test.each([
    ['a/b@example.com', '"a/b"@example.com'],
    ['ada@bücher.example', 'ada@xn--bcher-kva.example'],
    ['ada@xn--e1afmkfd.xn--p1ai', 'ada@пример.рф'],
  ])('%s is an address, and %s is the same one', async (...spellings) => {
    const tag = uniqueWord();
    const [email, twin] = spellings.map((each) => each.replace('@', `@${tag}.`));
    const { body: user } = await api().send('POST', '/users', newUser({ email }));
    expect(await find('/users', email)).toMatchObject([{ id: user.id, email }]);

    expectProblem(await api().send('POST', '/users', newUser({ email: twin })), 409, 'email_taken');
    const respelt = await api().send('PATCH', `/users/${user.id}`, { email: twin }, ifMatch(1));
    expect(respelt.body.email).toBe(twin);
    expectProblem(await api().send('POST', '/users', newUser({ email })), 409, 'email_taken');
  });
}
