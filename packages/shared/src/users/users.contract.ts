import { expect, test } from 'vitest';
import { expectPreconditions, expectTags } from '../contract/checks';
import { connect, expectProblem, ifMatch, newUser, uniqueWord } from '../contract/client';
import { testCursors } from '../contract/cursors';

export function userContract(baseUrl: () => string) {
  const api = () => connect(baseUrl());
  const create = async (fields = {}) => (await api().send('POST', '/users', newUser(fields))).body;
  const names = async (query: string) =>
    (await api().read(`/users?${query}`)).items.map(({ name }) => name);

  test('lists ten at a time, and a page past the end is empty with the true total', async () => {
    const first = await api().read('/users?q=&role=&page=');
    expect(first).toMatchObject({ page: 1, pageSize: 10 });
    expect(first.items).toHaveLength(10);
    expect(await api().read('/users?page=9007199254740991&pageSize=100')).toEqual({
      items: [],
      page: 9007199254740991,
      pageSize: 100,
      total: first.total,
      nextCursor: null,
    });
  });

  test('sorts names by their folded form, by code point', async () => {
    const tag = uniqueWord();
    const sorted = ['a b', 'a-b', 'ab', 'Émilia', 'eva', 'Zoe', 'Яна', '\uf8ff', '𠮷田'];
    for (const [index, name] of sorted.toReversed().entries()) {
      await create({ name, email: `${tag}.${index}@example.com` });
    }
    expect(await names(`q=${tag}`)).toEqual(sorted);
    expect(await names(`q=${tag}&order=desc&pageSize=4&page=2`)).toEqual(
      sorted.toReversed().slice(4, 8),
    );
  });

  test.each(['email', 'role', 'status', 'age', 'createdAt'])(
    'sorts by %s, then id',
    async (sort) => {
      for (const [order, sign] of [
        ['asc', 1],
        ['desc', -1],
      ] as const) {
        const { items } = await api().read(`/users?sort=${sort}&order=${order}&pageSize=100`);
        const compare = (a, b) => (a[sort] === b[sort] ? a.id - b.id : a[sort] < b[sort] ? -1 : 1);
        expect(items).toHaveLength(100);
        expect(items).toEqual(items.toSorted((a, b) => sign * compare(a, b)));
      }
    },
  );

  test.each([
    ['emile', ['Émile Rousseau']],
    ['LUKASZ', ['Łukasz Wiśniewski']],
    ['ИВАН', ['Иван Соколов']],
    ["o'neill", ['Siobhán O’Neill']],
    ['weiss soren', ['Søren Weiß']],
    ['秀', ['王秀英']],
    ['さくら yamada@', ['山田 さくら']],
    ['ざくら', []],
    ['emile sokolov', []],
  ])('a search for %s finds %j', async (q, found) => {
    expect(await names(`q=${encodeURIComponent(q)}`)).toEqual(found);
  });

  test.each(['%', '_', '\\', '"', '*', '[a]', 'a%c', '"a"', "';--"])(
    '%s is not special in a search',
    async (mark) => {
      const tag = uniqueWord();
      await create({ name: `${tag} abc` });
      await create({ name: `${tag} ${mark}` });
      expect(await names(`q=${encodeURIComponent(`${tag} ${mark}`)}`)).toEqual([`${tag} ${mark}`]);
    },
  );

  test('filters combine, and the summary follows every write', async () => {
    const kept = await create({ role: 'admin', status: 'invited' });
    await api().send('PATCH', `/users/${kept.id}`, { status: 'suspended' }, ifMatch(1));
    await api().send('DELETE', `/users/${(await create()).id}`);

    const count = async (query: string) => (await api().read(`/users?${query}`)).total;
    const { items, total } = await api().read('/users?role=admin&status=suspended&pageSize=100');
    expect(items).toHaveLength(total);
    expect(new Set(items.map(({ role, status }) => `${role} ${status}`))).toEqual(
      new Set(['admin suspended']),
    );
    expect(await api().read('/users/summary')).toEqual({
      total: await count('q=@'),
      byRole: {
        admin: await count('q=@&role=admin'),
        editor: await count('role=editor'),
        viewer: await count('role=viewer'),
      },
      byStatus: {
        active: await count('q=@&status=active'),
        invited: await count('status=invited'),
        suspended: await count('status=suspended'),
      },
    });
  });

  test('creates a user from cleaned text', async () => {
    const email = `${uniqueWord()}@example.com`;
    const fields = newUser({ name: ' Zoe\u0308 <b> ', email: email.toUpperCase(), height: 172.5 });
    const { status, body } = await api().send('POST', '/users', fields);

    expect(status).toBe(201);
    expect(body).toEqual({
      ...fields,
      id: expect.any(Number),
      name: 'Zoë <b>',
      email,
      bio: null,
      createdAt: expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/),
      version: 1,
    });
    expect(await api().read(`/users/${body.id}`)).toEqual(body);
  });

  test('counts characters, not UTF-16 units', async () => {
    expect((await create({ name: '𠮷'.repeat(100) })).name).toBe('𠮷'.repeat(100));
  });

  test.each([
    [{ name: ' ' }, ['name']],
    [{ name: '\u200b' }, ['name']],
    [{ name: 'a'.repeat(101) }, ['name']],
    [{ name: 'a\nb' }, ['name']],
    [{ name: 'a\ud800' }, ['name']],
    [{ bio: 'a\u0000b' }, ['bio']],
    [{ email: 'nobody' }, ['email']],
    [{ role: undefined }, ['role']],
    [{ age: 30.5 }, ['age']],
    [{ age: '30' }, ['age']],
    [{ age: 17, height: 108, heightUnit: 'in' }, ['age', 'height']],
    [{ version: 9 }, ['version']],
  ])('refuses %j', async (fields, faulty) => {
    const before = await api().read('/users/summary');
    expectProblem(await api().send('POST', '/users', newUser(fields)), 422, 'invalid_body', faulty);
    expect(await api().read('/users/summary')).toEqual(before);
  });

  test('an email address belongs to one user, whatever its case', async () => {
    const [owner, other] = [await create(), await create()];
    const email = owner.email.toUpperCase();
    const patch = (user) => api().send('PATCH', `/users/${user.id}`, { email }, ifMatch(1));

    expectProblem(await api().send('POST', '/users', newUser({ email })), 409, 'email_taken', [
      'email',
    ]);
    expectProblem(await patch(other), 409, 'email_taken', ['email']);
    expect((await patch(owner)).status).toBe(200);
  });

  test('a patch keeps what it leaves out, and is searchable at once', async () => {
    const [before, after] = [uniqueWord(), uniqueWord()];
    const user = await create({ name: before, bio: 'One\n\tTwo' });
    const renamed = await api().send('PATCH', `/users/${user.id}`, { name: after }, ifMatch(1));
    const cleared = await api().send('PATCH', `/users/${user.id}`, { bio: null }, ifMatch(2));

    expect(renamed.body).toEqual({ ...user, name: after, bio: 'One\n\tTwo', version: 2 });
    expect(cleared.body).toEqual({ ...user, name: after, bio: null, version: 3 });
    expect([await names(`q=${before}`), await names(`q=${after}`)]).toEqual([[], [after]]);
  });

  test('a patch is checked against the fields that it keeps', async () => {
    const user = await create({ height: 170 });
    const response = await api().send(
      'PATCH',
      `/users/${user.id}`,
      { heightUnit: 'in' },
      ifMatch(1),
    );
    expectProblem(response, 422, 'invalid_body', ['height']);
    expect(await api().read(`/users/${user.id}`)).toEqual(user);
  });

  test('a deletion that names an old version is refused', async () => {
    const path = `/users/${(await create()).id}`;
    await api().send('PATCH', path, { age: 31 }, ifMatch(1));
    expectProblem(await api().send('DELETE', path, undefined, ifMatch(1)), 412, 'version_conflict');
    expect((await api().send('DELETE', path, undefined, ifMatch(2))).status).toBe(204);
  });

  test('a deleted user is gone, and its id is not used again', async () => {
    const { id } = await create();
    expect((await api().send('DELETE', `/users/${id}`)).status).toBe(204);
    expectProblem(await api().send('GET', `/users/${id}`), 404, 'not_found');
    expectProblem(await api().send('DELETE', `/users/${id}`), 404, 'not_found');
    expectProblem(await api().send('PATCH', `/users/${id}`, {}, ifMatch(1)), 404, 'not_found');
    expect((await create()).id).toBeGreaterThan(id);
  });

  test('a user is tagged, and its writes obey their preconditions', async () => {
    await expectTags(api(), '/users', newUser());
    const path = `/users/${(await create()).id}`;
    await expectPreconditions(api(), [
      ['POST', '/users', newUser()],
      ['PATCH', path, { age: 40 }],
      ['DELETE', path],
    ]);
  });

  testCursors(baseUrl, {
    list: 'users',
    sorts: ['age', 'name', 'email', 'role', 'status', 'createdAt'],
    filters: [
      ['role=editor&status=active', 9],
      ['q=zo', 3],
    ],
    make: (name) => newUser({ name, email: `${'я'.repeat(30)}@${uniqueWord()}.example` }),
  });

  test.each([
    ['/users?sort=email&', 'another sort'],
    ['/users?order=desc&', 'another sort'],
    ['/users?page=1&', 'with "page"'],
    ['/users?cursor=&', 'more than once'],
    ['/users/summary?', 'not a parameter'],
  ])('a cursor of users by name is refused at %s', async (path, reason) => {
    const { nextCursor } = await api().read('/users');
    const response = await api().send('GET', `${path}cursor=${nextCursor}`);
    expectProblem(response, 400, 'invalid_query', ['cursor']);
    expect(response.body.detail).toContain(reason);
  });
}
