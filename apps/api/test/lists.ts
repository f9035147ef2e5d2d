import { compareCodePoints, fold, searchWords } from '@state-lab/shared';
import { connect } from '@state-lab/shared/contract';
import fc from 'fast-check';
import { expect } from 'vitest';
import { serveForTest } from './servers';

/** Each database has plans of its own, chosen by the search and the page. All must agree with this. */
function listByHand(everyone, { q, role, status, sort, order, page, pageSize }) {
  const keyOf = (user) => (sort === 'name' ? fold(user.name) : `${user[sort]}`);
  const sorted = everyone
    .filter((user) => user.role === (role || user.role) && user.status === (status || user.status))
    .filter(({ name, email }) =>
      searchWords(q).every((word) => fold(`${name} ${email}`).includes(word)),
    )
    .toSorted((a, b) => compareCodePoints(keyOf(a), keyOf(b)) || a.id - b.id);
  const rest = (order === 'asc' ? sorted : sorted.toReversed()).slice((page - 1) * pageSize);
  const nextCursor = rest.length > pageSize ? expect.any(String) : null;
  return { items: rest.slice(0, pageSize), page, pageSize, total: sorted.length, nextCursor };
}

export async function expectListsToBeRight(DATABASE_URL: string) {
  const api = connect(`${(await serveForTest({ DATABASE_URL })).url}/api`);
  const pages = await Promise.all(
    [1, 2, 3].map((page) => api.read(`/users?pageSize=100&page=${page}`)),
  );
  const everyone = pages.flatMap(({ items }) => items);

  const queries = fc.record({
    // None, common, short, rare, mixed, and special to the index's query language or to `like`.
    q: fc.oneof(
      fc.constantFrom('', 'example', 'a', 'an'),
      fc.constantFrom(
        'zo',
        'viktor',
        'an nov',
        'さくら',
        'a"b',
        'NOT',
        'sam*',
        'e.r',
        '%',
        'a_a',
        '\u200b',
      ),
    ),
    role: fc.constantFrom('', '', '', 'viewer'),
    status: fc.constantFrom('', '', '', 'active'),
    sort: fc.constantFrom('name', 'email', 'role', 'status', 'age', 'createdAt'),
    order: fc.constantFrom('asc', 'desc'),
    page: fc.constantFrom(1, 1, 2, 3, 5, 8, 10, 35, 200, Number.MAX_SAFE_INTEGER),
    pageSize: fc.constantFrom(1, 7, 25, 100),
  });
  await fc.assert(
    fc.asyncProperty(queries, async (query) => {
      const answer = await api.read(`/users?${new URLSearchParams(query)}`);
      expect(answer).toEqual(listByHand(everyone, query));
      if (!answer.nextCursor) return;
      const next = new URLSearchParams({ ...query, page: '', cursor: answer.nextCursor });
      expect(await api.read(`/users?${next}`)).toEqual({
        ...listByHand(everyone, { ...query, page: query.page + 1 }),
        page: undefined,
      });
    }),
    { seed: 1, numRuns: 500 },
  );
}
