import { controlNetwork } from '@state-lab/races/msw';
import { QueryClient, QueryObserver } from '@tanstack/react-query';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { updateEveryCopy } from './update-every-copy';

const ANN = { id: 1, name: 'Ann' };
const BOB = { id: 2, name: 'Bob' };
const SAVED = { id: 1, name: 'Anna' };
const PAGES = [[BOB, ANN], [ANN], [BOB]];
const network = controlNetwork([
  http.get('http://shop.test/users/:n', ({ params }) => Response.json({ items: PAGES[params.n] })),
]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
afterEach(() => network.reset());

async function loadPages() {
  const client = new QueryClient();
  for (const page of PAGES.keys()) {
    const queryFn = async () => (await fetch(`http://shop.test/users/${page}`)).json();
    new QueryObserver(client, { queryKey: ['users', page], queryFn }).subscribe(() => {});
  }
  await vi.waitUntil(() => client.isFetching() === 0);
  const namesOn = (page) => client.getQueryData(['users', page]).items.map(({ name }) => name);
  return { client, names: () => [...PAGES.keys()].map(namesOn) };
}

test('without it, invalidated pages show the old name until they are refetched', async () => {
  const { client, names } = await loadPages();
  const refetches = network.holdRequest('GET /users/:n', { times: 3 });
  void client.invalidateQueries({ queryKey: ['users'] });
  await refetches.caught(3);
  expect(names()).toEqual([['Bob', 'Ann'], ['Ann'], ['Bob']]);
});

test('with it, they show the new name at once', async () => {
  const { client, names } = await loadPages();
  updateEveryCopy(client, ['users'], SAVED);
  expect(names()).toEqual([['Bob', 'Anna'], ['Anna'], ['Bob']]);
});

test('with it, a stale page stays stale', async () => {
  const { client } = await loadPages();
  const dataUpdatedAt = Date.now() - 60_000;
  client.setQueryData(['users', 0], (page) => page, { updatedAt: dataUpdatedAt });
  await client.invalidateQueries({ refetchType: 'none' });
  updateEveryCopy(client, ['users'], SAVED);
  expect(client.getQueryState(['users', 0])).toMatchObject({ dataUpdatedAt, isInvalidated: true });
});
