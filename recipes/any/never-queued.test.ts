import { controlNetwork } from '@state-lab/races/msw';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeEach, expect, test } from 'vitest';
import { neverQueued, NotSentError } from './never-queued';

let received;
const network = controlNetwork([
  http.post('http://shop.test/:what', ({ params }) => {
    received.push(params.what);
    return new Response('placed');
  }),
]);
const server = setupServer(...network.handlers);
server.listen({ onUnhandledRequest: 'error' });
afterAll(() => server.close());
beforeEach(() => void (received = []));
afterEach(() => network.reset());

const post = async (what) => (await fetch(`http://shop.test/${what}`, { method: 'POST' })).text();

async function orderBehindCartLine(order, isOnline = true) {
  const listeners = new Set();
  const subscribe = (listener) => listeners.add(listener) && (() => listeners.delete(listener));
  function setOnline(value) {
    isOnline = value;
    for (const listener of listeners) listener();
  }
  const cartLine = network.holdRequest('POST /cart-line');
  const connection = { isOnline: () => isOnline, subscribe };
  const ended = order(() => post('order'), post('cart-line'), connection).catch((error) => error);
  await cartLine.caught();
  return { cartLine, ended, listeners, setOnline };
}

async function sitOutAnOutage({ cartLine, ended, setOnline }) {
  setOnline(false);
  await network.settled();
  setOnline(true);
  await Promise.all([cartLine.release(), ended]);
  await network.settled();
}

test('without it, the order goes out whenever the outage ends', async () => {
  await sitOutAnOutage(await orderBehindCartLine((send, earlier) => earlier.then(send)));
  expect(received).toEqual(['cart-line', 'order']);
});

test.each([true, false])('with it, the order fails for good (began online: %s)', async (online) => {
  const page = await orderBehindCartLine(neverQueued, online);
  await sitOutAnOutage(page);
  expect(received).toEqual(['cart-line']);
  expect(await page.ended).toBeInstanceOf(NotSentError);
  expect(page.listeners.size).toBe(0);
});

test('with it, the order follows the earlier writes while online', async () => {
  const { cartLine, ended } = await orderBehindCartLine(neverQueued);
  await network.settled();
  expect(received).toEqual([]);
  await cartLine.release();
  expect(await ended).toBe('placed');
  expect(received).toEqual(['cart-line', 'order']);
});
