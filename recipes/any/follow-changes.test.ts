import { controlNetwork } from '@state-lab/races/msw';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeEach, expect, test, vi } from 'vitest';
import { followChanges } from './follow-changes';

const network = controlNetwork([http.get('http://shop.test/:topic', () => Response.json([]))]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
beforeEach(() => void vi.useFakeTimers());
afterEach(async () => {
  await network.reset();
  vi.useRealTimers();
});

const tick = (ms) => vi.advanceTimersByTimeAsync(ms).then(network.settled);
const sent = () => network.requests().map(({ label }) => label);
const BURST = Array(20).fill('users');

let reading = 0;
async function refetch(topic) {
  reading++;
  await fetch(`http://shop.test/${topic}`).finally(() => reading--);
}
const options = { refetch, refetchAll: () => refetch('all'), isReading: () => reading > 0 };

test('without it, each announcement makes a request', async () => {
  await Promise.all(BURST.map(refetch));
  expect(sent()).toHaveLength(20);
});

test('with it, a burst makes one, after the read under way', async () => {
  const slow = network.holdAnswer('GET /users');
  const read = refetch('users');
  await slow.caught();
  BURST.forEach(followChanges(options).changed);
  await tick(5000);
  expect(sent()).toHaveLength(1);
  await Promise.all([slow.release(), read]);
  await tick(5000);
  await tick(5000); // Time for a third, now that the second is answered.
  expect(sent()).toHaveLength(2);
});

test('with it, a reconnect reads everything, once', async () => {
  const follower = followChanges(options);
  follower.changed('users');
  follower.reconnected();
  await vi.waitUntil(() => reading === 0);
  await tick(5000);
  expect(sent()).toEqual(['GET /all']);
});
