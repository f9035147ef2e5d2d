import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fetchPages } from './fetch-pages';
import { cacheKeyOf, createList, viewOf } from './list';
import { listReducer } from './list-reducer';

/** Rows in the order of their rank. A cursor is a rank, so it outlives its row. */
function createServer(size, hasTotal) {
  let rows = Array.from({ length: size }, (_, index) => ({ id: `row ${index}`, rank: index }));
  let changes = 0;
  const matching = ({ odd }) =>
    rows.filter(({ id }) => !odd || id.at(-1) % 2).toSorted((a, b) => a.rank - b.rank);

  return {
    ids: (query) => matching(query).map(({ id }) => id),
    change({ kind, at, to }) {
      changes += 1;
      const rank = to + changes / 1000;
      const row = rows[at % rows.length];
      if (kind !== 'add') rows = rows.filter((each) => each !== row);
      if (kind === 'add') rows.push({ id: `new ${changes}`, rank });
      if (kind === 'move' && row) rows.push({ id: row.id, rank });
      if (kind === 'shrink') rows = rows.slice(0, to);
    },
    fetchPage:
      (mode) =>
      async (query, { cursor }) => {
        const all = matching(query);
        const rest =
          mode === 'cursor'
            ? all.filter(({ rank }) => cursor === undefined || rank > Number(cursor))
            : all.slice((query.page - 1) * query.pageSize);
        const page = rest.slice(0, query.pageSize);
        return {
          items: page.map(({ id }) => id),
          total: hasTotal ? all.length : undefined,
          nextCursor: mode === 'cursor' && rest.length > page.length ? `${page.at(-1).rank}` : null,
        };
      },
  };
}

/** A binding with no library. The server answers at once, and each answer waits to be delivered. */
function createClient(mode, server) {
  const client = { list: createList(mode), answers: [], sent: 0 };
  client.dispatch = async (action) => {
    client.list = listReducer(Object.freeze(client.list), action);
    if (client.list.request.status !== 'idle') return;
    const requestId = `${(client.sent += 1)}`;
    client.list = listReducer(client.list, { type: 'requestStarted', requestId });
    const { signal } = new AbortController();
    const answer = await fetchPages(client.list, signal, server.fetchPage(mode));
    client.answers.push({ type: 'requestSucceeded', requestId, answer });
  };
  client.settle = async () => {
    while (client.answers.length > 0) await client.dispatch(client.answers.pop());
  };
  client.view = () => viewOf(client.list);
  return client;
}

const small = fc.nat(30);
const anyStep = fc.oneof(
  { weight: 4, arbitrary: fc.constant({ type: 'nextPageRequested' }) },
  { weight: 8, arbitrary: fc.record({ type: fc.constant('deliver'), at: small }) },
  fc.record({ type: fc.constant('fail'), at: small }),
  fc.constantFrom({ type: 'previousPageRequested' }, { type: 'expired', before: Infinity }),
  fc.record({ type: fc.constant('pageRequested'), page: small }),
  fc.record({ type: fc.constant('pageSizeChosen'), pageSize: fc.integer({ min: 1, max: 4 }) }),
  fc.record({ type: fc.constant('queryGiven'), query: fc.record({ odd: fc.boolean() }) }),
  fc.record({
    type: fc.constant('change'),
    kind: fc.constantFrom('add', 'remove', 'move', 'shrink'),
    at: small,
    to: small,
  }),
);

test.each([
  ['numbered', true],
  ['numbered', false],
  ['cursor', true],
  ['cursor', false],
])(
  '%s, with a total: %s. A loaded list is the server’s, in any order of answers',
  async (mode, hasTotal) => {
    const statuses = new Set();
    await fc.assert(
      fc.asyncProperty(fc.array(anyStep, { minLength: 20, maxLength: 60 }), async (steps) => {
        const server = createServer(24, hasTotal);
        const client = createClient(mode, server);
        await client.dispatch({ type: 'queryGiven', query: { pageSize: 3 } });

        function check(before) {
          const { status, ids, page, pageSize, total, hasNextPage } = client.view();
          const all = server.ids(client.list.query);
          statuses.add(status);
          expect(new Set(ids).size).toBe(ids.length);
          // Only a failure takes the old rows away before new ones have come.
          expect(status === 'loading' && before.ids.length > 0).toBe(false);
          if (status !== 'loaded') return;
          const first = mode === 'cursor' ? 0 : (page - 1) * pageSize;
          expect({ ids, total }).toEqual({
            ids: all.slice(first, page * pageSize),
            total: hasTotal ? all.length : undefined,
          });
          expect(ids.length > 0 || all.length === 0).toBe(true);
          expect(hasNextPage || page * pageSize >= all.length).toBe(true);
        }

        for (const step of steps) {
          const before = client.view();
          if (step.type === 'change') {
            server.change(step);
            await client.dispatch({ type: 'invalidated' });
          } else if (step.type === 'deliver' || step.type === 'fail') {
            const [answer] = client.answers.splice(step.at % client.answers.length, 1);
            const failure = { ...answer, type: 'requestFailed', error: {} };
            if (answer) await client.dispatch(step.type === 'fail' ? failure : answer);
          } else await client.dispatch(step);
          check(before);
        }

        const before = client.view();
        await client.dispatch({ type: 'invalidated' });
        await client.settle();
        check(before);
        expect(client.view().status).toBe('loaded');
      }),
      { seed: 1, numRuns: 150 },
    );
    expect(statuses.size).toBe(mode === 'cursor' ? 6 : 4);
  },
);

async function open(mode, query, server = createServer(100, true)) {
  const client = createClient(mode, server);
  await client.dispatch({ type: 'queryGiven', query });
  await client.settle();
  async function act(action) {
    await client.dispatch(action);
    await client.settle();
  }
  return Object.assign(client, { act, server });
}

test.each([
  [true, 10],
  [false, 1],
])('with a total: %s, a link far past the end takes two requests', async (hasTotal, page) => {
  const client = await open('numbered', { page: 99_999 }, createServer(100, hasTotal));
  expect([client.view().page, client.sent]).toEqual([page, 2]);
});

test('a list by cursor takes no page from its query, so a link cannot flood the server', async () => {
  expect((await open('cursor', { page: 99_999 })).view().ids).toHaveLength(10);
});

test('a new filter returns to page 1, and keeps the size that was chosen', async () => {
  const client = await open('numbered', { odd: false, pageSize: 10 });
  await client.act({ type: 'pageSizeChosen', pageSize: 5 });
  await client.act({ type: 'pageRequested', page: 3 });
  await client.act({ type: 'queryGiven', query: { pageSize: 10, odd: false } });
  expect(client.view().page).toBe(3);
  await client.act({ type: 'queryGiven', query: { odd: true, pageSize: 10 } });
  expect(client.view()).toMatchObject({ page: 1, pageSize: 5, total: 50 });
});

test('the cache keeps the pages shown last, and invalidating fetches only the one on show', async () => {
  const client = await open('numbered', { pageSize: 1 });
  for (let presses = 0; presses < 30; presses += 1) await client.act({ type: 'nextPageRequested' });
  await client.act({ type: 'invalidated' });

  const { cache } = client.list;
  expect([cache.length, cache.at(-1).page, client.sent]).toEqual([20, 12, 32]);
  expect(cache.filter(({ isStale }) => !isStale)).toMatchObject([{ key: cacheKeyOf(client.list) }]);
});

test('a row that has moved past the cursor unannounced shows once, in its new place', async () => {
  const client = await open('cursor', { pageSize: 2 });
  client.server.change({ kind: 'move', at: 0, to: 2 });
  await client.act({ type: 'nextPageRequested' });
  expect(client.view().ids).toEqual(['row 1', 'row 2', 'row 0']);
});

test('another query’s rows do not stay under a failure, or after the list was closed', async () => {
  const client = await open('numbered', {});
  const search = { type: 'queryGiven', query: { odd: true } };
  const reopened = [{ type: 'closed' }, search].reduce(listReducer, client.list);
  await client.dispatch(search);
  expect(client.view()).toMatchObject({ status: 'refreshing', isPlaceholder: true });
  await client.dispatch({ ...client.answers[0], type: 'requestFailed', error: {} });
  expect([client.view().ids, viewOf(reopened).ids]).toEqual([[], []]);
});

test.each([NaN, null, Infinity])('a total of %s is an unknown one', async (total) => {
  const server = { fetchPage: () => async () => ({ items: ['a'], total }) };
  const client = await open('numbered', { pageSize: 1 }, server);
  expect(client.view()).toMatchObject({ total: undefined, hasNextPage: true });
});

test('a total that comes as text counts', async () => {
  const server = { fetchPage: () => async () => ({ items: ['a'], total: '7' }) };
  expect((await open('numbered', {}, server)).view().total).toBe(7);
});

test('with no total, a full last page offers a next one only until that is found empty', async () => {
  const client = await open('numbered', { pageSize: 2, page: 2 }, createServer(4, false));
  await client.act({ type: 'nextPageRequested' });
  expect(client.view()).toMatchObject({ page: 2, hasNextPage: false });
  await client.act({ type: 'invalidated' });
  expect(client.view().hasNextPage).toBe(true);
});

test('a server with a smaller page size of its own hides no page', async () => {
  const server = { fetchPage: () => async () => ({ items: ['a', 'b'] }) };
  expect((await open('numbered', {}, server)).view().hasNextPage).toBe(true);
});

test('two quick presses do not pass the last page', async () => {
  const client = await open('numbered', { pageSize: 3 }, createServer(4, true));
  await client.dispatch({ type: 'nextPageRequested' });
  await client.dispatch({ type: 'nextPageRequested' });
  expect([client.view().page, client.sent]).toEqual([2, 2]);
});

test('an empty page steps back, even if the total counts it', async () => {
  const server = {
    fetchPage:
      () =>
      async ({ page }) => ({ items: page < 3 ? ['a'] : [], total: 3 }),
  };
  expect((await open('numbered', { page: 3, pageSize: 1 }, server)).view().page).toBe(2);
});
