import { expect, test } from 'vitest';
import { connect, expectProblem, uniqueWord } from './client';

const anyCursor = expect.any(String);

const forge = (...fields) => Buffer.from(JSON.stringify(fields)).toString('base64url');

/** Following the cursors must give the rows of one long page, and stop with the last of them. */
async function expectWalks(api, { list, sorts }, filter: string, pageSize: number) {
  for (const sort of sorts) {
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

/** The first of `sorts` is numeric. `filters` pair a query with a page size, and `make` gives a new record's fields. */
export function testCursors(baseUrl: () => string, { list, sorts, filters, make }) {
  const api = () => connect(baseUrl());

  /** Returns the search that finds them. */
  async function create(names: string[]) {
    const tag = uniqueWord();
    for (const [index, name] of names.entries()) {
      expect((await api().send('POST', `/${list}`, make(`${tag} ${name}`, index))).status).toBe(
        201,
      );
    }
    return `q=${tag}`;
  }

  test.each(filters)(`cursors walk ${list}?%s in every sort and order`, (filter, pageSize) =>
    expectWalks(api(), { list, sorts }, filter, pageSize),
  );

  test(`a cursor of ${list} is taken back whatever its row holds`, async () => {
    // The first folds to 18 times its length, and the next two fold alike.
    const names = ['ﷺ'.repeat(86), 'Émile', 'emile', '"\\ %+/', '\uf8ff', '𠮷'.repeat(43)];
    await expectWalks(api(), { list, sorts }, await create(names), 1);
  });

  test(`a cursor of ${list} outlives its row, and a full last page has none`, async () => {
    const path = `/${list}?${await create('abcdef'.split(''))}`;
    const { items } = await api().read(path);
    expect((await api().read(`${path}&page=3&pageSize=2`)).nextCursor).toBeNull();
    const { nextCursor } = await api().read(`${path}&page=2&pageSize=2`);
    for (const { id } of [items[0], items[3]]) await api().send('DELETE', `/${list}/${id}`);
    expect(await api().read(`${path}&cursor=${nextCursor}&pageSize=6`)).toMatchObject({
      items: items.slice(4),
      total: 4,
    });
  });

  test(`a malformed cursor of ${list} is refused`, async () => {
    const [number] = sorts;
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
