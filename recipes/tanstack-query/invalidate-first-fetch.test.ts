import { controlNetwork } from '@state-lab/races/msw';
import { QueryClient, QueryObserver } from '@tanstack/react-query';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, expect, test } from 'vitest';
import { invalidate } from './invalidate-first-fetch';

let todos;
const network = controlNetwork([http.get('http://shop.test/todos', () => new Response(todos))]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
afterEach(() => network.reset());

async function changeDuringFirstFetch(onChange) {
  todos = 'old';
  const first = network.holdAnswer('GET /todos');
  const client = new QueryClient();
  const queryFn = async () => (await fetch('http://shop.test/todos')).text();
  const observer = new QueryObserver(client, { queryKey: ['todos'], queryFn });
  observer.subscribe(() => {});
  await first.caught();
  todos = 'new';
  const refetched = onChange(client, { queryKey: ['todos'] });
  await Promise.all([network.settled().then(first.release), refetched]);
  return observer.getCurrentResult();
}

test('without it, the old answer stays on show', async () => {
  const plain = (client, filters) => client.invalidateQueries(filters);
  expect(await changeDuringFirstFetch(plain)).toMatchObject({ data: 'old', isFetching: false });
});

test('with it, the new one does', async () => {
  expect(await changeDuringFirstFetch(invalidate)).toMatchObject({ data: 'new' });
});

test.each([
  ['a first fetch', undefined],
  ['a refetch', 'cached'],
])('with it, a loader that awaits %s gets data, which is then stale', async (_what, cached) => {
  todos = 'old';
  const slow = network.holdAnswer('GET /todos');
  const client = new QueryClient();
  client.setQueryData(['todos'], cached);
  const queryFn = async () => (await fetch('http://shop.test/todos')).text();
  const loader = client.query({ queryKey: ['todos'], queryFn });
  await slow.caught();

  await Promise.all([invalidate(client, { queryKey: ['todos'] }), slow.release()]);
  expect(await loader).toBe('old');
  expect(client.getQueryState(['todos']).isInvalidated).toBe(true);
});
