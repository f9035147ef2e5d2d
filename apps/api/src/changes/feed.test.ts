import { EventEmitter } from 'node:events';
import { readFeedOptions } from '@state-lab/shared';
import { listen } from '@state-lab/shared/contract';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serveForTest } from '../../test/servers';
import { follow } from './feed';

function following(options = {}) {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const events = new EventEmitter();
  const socket = Object.assign(new EventEmitter(), {
    bufferedAmount: 0,
    send: vi.fn(),
    ping: vi.fn(),
    terminate: () => socket.emit('close'),
  });
  follow(socket, { events }, options);
  return { events, socket, isFollowing: () => events.listenerCount('change') === 1 };
}

test('a listener that misses a heartbeat is dropped', () => {
  const { socket, isFollowing } = following();
  vi.advanceTimersByTime(30_000);
  socket.emit('pong');
  vi.advanceTimersByTime(30_000);
  expect([socket.ping.mock.calls.length, isFollowing()]).toEqual([2, true]);
  vi.advanceTimersByTime(30_000);
  expect([isFollowing(), vi.getTimerCount()]).toEqual([false, 0]);
});

test.each([
  ['?heartbeat=on', [['{"heartbeat":true}']]],
  ['?cart=', []],
])('in 30 quiet seconds, a listener at %s is sent %j', (search, messages) => {
  const { socket } = following(readFeedOptions(new URLSearchParams(search)));
  vi.advanceTimersByTime(30_000);
  expect(socket.send.mock.calls).toEqual(messages);
});

test('a slow listener is dropped', () => {
  const { events, socket, isFollowing } = following();
  socket.bufferedAmount = 100_000;
  events.emit('change', { topic: 'users' });
  expect([socket.send.mock.calls, isFollowing()]).toEqual([[], false]);
});

test('a bad cart id and an unknown sandbox are refused', async () => {
  const { url } = await serveForTest();
  await expect(listen(`${url}/api`, 'cart=mine')).rejects.toMatchObject({
    message: expect.stringContaining('400'),
  });
  await expect(listen(`${url}/api/sandboxes/none`)).rejects.toMatchObject({
    message: expect.stringContaining('404'),
  });
});
