import { expect, test } from 'vitest';
import { connect, createProduct, expectProblem, inSandbox, newUser, uniqueWord } from './client';

const SORTS = {
  users: ['name', 'email', 'role', 'status', 'age', 'createdAt'],
  products: ['name', 'price', 'stock'],
};

const anyCursor = expect.any(String);

const forge = (...fields) => Buffer.from(JSON.stringify(fields)).toString('base64url');

/** Following the cursors must give the rows of one long page, and stop with the last of them. */
async function expectWalks(api, list: string, filter: string, pageSize: number) {
  for (const sort of SORTS[list]) {
    for (const order of ['asc', 'desc']) {
      const path = `/${list}?${filter}&sort=${sort}&order=${order}`;
      const { items, total } = await api.read(`${path}&pageSize=100`);
      expect(total).toBeGreaterThan(pageSize);
      let { nextCursor } = await api.read(`${path}&pageSize=${pageSize}`);
      for (let seen = pageSize; seen < total; seen += pageSize) {
        const answer = await api.read(`${path}&pageSize=${pageSize}&cursor=${nextCursor}`);
        expect(answer).toEqual({
          items: items.slice(seen, seen + pageSize),
          pageSize,
          total,
          nextCursor: seen + pageSize < total ? anyCursor : null,
        });
        ({ nextCursor } = answer);
      }
    }
  }
}

export function cursorContract(baseUrl: () => string) {
  const api = () => connect(baseUrl());

  test.each([
    ['users', 'role=editor&status=active', 9],
    ['users', 'q=zo', 3],
    ['products', 'categoryId=2&q=e', 4],
  ])('cursors walk %s?%s in every sort and order', (list, filter, pageSize) =>
    expectWalks(api(), list, filter, pageSize),
  );

  test('a cursor is taken back whatever its row holds', async () => {
    const tag = uniqueWord();
    // The first folds to 18 times its length, and the next two fold alike.
    const names = ['ﷺ'.repeat(86), 'Émile', 'emile', '"\\ %+/', '\uf8ff', '𠮷'.repeat(43)];
    for (const [index, text] of names.entries()) {
      const [name, top] = [`${tag} ${text}`, index % 2];
      const user = newUser({ name, email: `${index}${'я'.repeat(30)}@${tag}.example` });
      expect((await api().send('POST', '/users', user)).status).toBe(201);
      await createProduct(api(), { name, price: top * 100_000_000, stock: top * 1_000_000 });
    }
    for (const list of ['users', 'products']) await expectWalks(api(), list, `q=${tag}`, 1);
  });

  test.each(['users', 'products'])(
    'a cursor of %s outlives its row, from any page and at any size',
    async (list) => {
      const sandbox = await inSandbox(baseUrl());
      const { items, total } = await sandbox.read(`/${list}`);
      const { nextCursor } = await sandbox.read(`/${list}?page=2&pageSize=2`);
      for (const { id } of [items[0], items[3]]) await sandbox.send('DELETE', `/${list}/${id}`);
      expect(await sandbox.read(`/${list}?cursor=${nextCursor}&pageSize=6`)).toMatchObject({
        items: items.slice(4),
        total: total - 2,
      });
    },
  );

  test.each([
    ['users', 24],
    ['products', 6],
  ])('the last page of %s has no cursor, though it is full', async (list, page) => {
    const sandbox = await inSandbox(baseUrl());
    const last = await sandbox.read(`/${list}?page=${page}`);
    expect([last.items.length, last.nextCursor]).toEqual([10, null]);
  });

  test.each([
    ['/users?sort=email&', 'another sort'],
    ['/users?order=desc&', 'another sort'],
    ['/products?', 'another list'],
    ['/users?page=1&', 'with "page"'],
    ['/users?cursor=&', 'more than once'],
    ['/users/summary?', 'not a parameter'],
  ])('a cursor of users by name is refused at %s', async (path, reason) => {
    const { nextCursor } = await api().read('/users');
    const response = await api().send('GET', `${path}cursor=${nextCursor}`);
    expectProblem(response, 400, 'invalid_query', ['cursor']);
    expect(response.body.detail).toContain(reason);
  });

  test.each([
    ['users', 'age'],
    ['products', 'price'],
  ])('a malformed cursor of %s is refused', async (list, number) => {
    const holding = (sort, value, id: unknown = 1) =>
      `sort=${sort}&cursor=${forge(list, sort, 'asc', value, id)}`;
    for (const query of [holding('name', 'a'), holding(number, 2 ** 31 - 1)]) {
      await api().read(`/${list}?${query}`);
    }

    const cut = forge(list, 'name', 'asc', 'a', 1).slice(0, -2);
    for (const query of [
      ...['', '%00', '%ED%A0%80', '_w', 'a'.repeat(8000), cut, forge(list)].map(
        (text) => `cursor=${text}`,
      ),
      ...[1, null, ['a'], 'a\0', '\ud800', 'a'.repeat(5000)].map((value) => holding('name', value)),
      ...['1', null, 1.5, -1, 2 ** 31, 1e300].flatMap((value) => [
        holding(number, value),
        holding('name', 'a', value),
      ]),
    ]) {
      const response = await api().send('GET', `/${list}?${query}`);
      expectProblem(response, 400, 'invalid_query', ['cursor']);
      expect(response.body.detail).toContain('malformed');
    }
  });
}
