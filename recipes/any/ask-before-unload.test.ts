import { controlNetwork } from '@state-lab/races/msw';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, expect, test } from 'vitest';
import { askBeforeUnload } from './ask-before-unload';

const network = controlNetwork([http.put('http://shop.test/:item', () => new Response('saved'))]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
afterEach(() => network.reset());

const save = async (item) => (await fetch(`http://shop.test/${item}`, { method: 'PUT' })).text();
const asks = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

test('without it, the page closes on an unanswered write', async () => {
  const slow = network.holdRequest('PUT /tea');
  void save('tea');
  await slow.caught();
  expect(asks()).toBe(false);
});

test('with it, the page asks until the last write has ended, either way', async () => {
  const slow = network.holdRequest('PUT /jam');
  network.fail('PUT /jam');
  const [tea, jam] = [askBeforeUnload(save('tea')), askBeforeUnload(save('jam'))];
  expect(await tea).toBe('saved');
  expect(asks()).toBe(true);
  await Promise.all([slow.release(), expect(jam).rejects.toThrow('Failed to fetch')]);
  expect(asks()).toBe(false);
});
