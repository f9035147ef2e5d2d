import { controlNetwork } from '@state-lab/races/msw';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, expect, test } from 'vitest';
import { markStale, newest, newestRows } from './newest-wins';

const USER = 'http://shop.test/user';
const network = controlNetwork([
  http.get(USER, () => Response.json({ name: 'Ann', version: 1 })),
  http.put(USER, () => Response.json({ name: 'Anna', version: 2 })),
]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
afterEach(() => network.reset());

async function answerReadAfterSave(merge) {
  let shown;
  const show = async (response) => response.json().then((user) => (shown = merge(shown, user)));
  const slow = network.holdAnswer('GET /user');
  const read = fetch(USER).then(show);
  await slow.caught();
  await fetch(USER, { method: 'PUT' }).then(show);
  await Promise.all([slow.release(), read]);
  return shown.name;
}

test('without it, a late read undoes the save', async () => {
  expect(await answerReadAfterSave((_cached, incoming) => incoming)).toBe('Ann');
});

test('with it, the save stays', async () => {
  expect(await answerReadAfterSave(newest)).toBe('Anna');
});

test('with it, a lower version wins only after a reconnect', () => {
  const cached = [{ id: 1, version: 9 }];
  const restored = [
    { id: 2, version: 1 },
    { id: 1, version: 3 },
  ];
  expect(newestRows(cached, restored)).toEqual([restored[0], cached[0]]);
  expect(newestRows(cached.map(markStale), restored)).toEqual(restored);
});
