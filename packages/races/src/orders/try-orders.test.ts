import { expect, test } from 'vitest';
import { createNetwork } from '../network.js';
import { tryOrders } from './try-orders.js';

/** An app that saves each value at once, and shows whichever answer comes last. */
function createApp(values, check, options = {}) {
  const network = createNetwork({ quietTime: 0, ...options });
  const orders = [];
  const save = (app, value, signal?) =>
    network
      .send({
        method: 'PUT',
        url: 'http://shop.test/quantity',
        body: `${value}`,
        signal,
        deliver: async () => (app.events.push(`>${value}`), (app.stored = value), new Response()),
      })
      .then(() => (app.events.push(`<${value}`), (app.shown = value)));
  const race = {
    setUp: () => ({ events: [] }),
    actions: (app) => values.forEach((value) => void save(app, value)),
    check,
    tearDown: (app) => orders.push(app.events.join(' ')),
  };
  return { network, race, orders, save };
}

const failureOf = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );

test.each([
  [[1], 1],
  [[1, 2], 6],
  [[1, 2, 3], 90],
])('the writes %j are tried in all %i orders, each once', async (values, count) => {
  const { network, race, orders } = createApp(values, () => {});
  expect(await tryOrders(network, race)).toEqual({ tried: count, isComplete: true });
  expect([orders.length, new Set(orders).size]).toEqual([count, count]);
});

test('it tells the shortest failing order, which replays', async () => {
  const { network, race, orders } = createApp([1, 2], ({ stored, shown }) => {
    if (shown !== stored) throw new Error(`${shown} shows, but ${stored} is stored`);
  });
  const error = await failureOf(tryOrders(network, race));
  expect(error.message.split('\n')).toEqual([
    '2 of the 6 possible orders failed. The shortest:',
    expect.stringMatching(/^ {2}1\. The server gets request \d \(PUT \/quantity \d\)/),
    expect.stringMatching(/^ {2}2\. The server gets request \d .* and its answer comes back/),
    expect.stringMatching(/^ {2}3\. The answer to request \d .* comes back\.$/),
    expect.stringMatching(/^Then the check failed: \d shows, but \d is stored$/),
    `To play only this order, pass { replay: '${error.replay}' }.`,
  ]);

  await expect(tryOrders(network, race, { replay: error.replay })).rejects.toThrow(
    error.cause.message,
  );
  expect(orders.at(-1)).toBe(error.replay);
  await expect(tryOrders(network, race, { replay: '>3' })).rejects.toThrow('cannot be replayed');
});

test('beyond the limit it samples by the seed, and simplifies what it finds', async () => {
  async function sample(seed) {
    const { network, race, orders } = createApp([1, 2, 3, 4], ({ stored }) =>
      expect(stored).toBe(4),
    );
    const { message, order } = await failureOf(tryOrders(network, race, { limit: 8, seed }));
    return {
      orders: orders.slice(0, 8),
      message,
      outOfTurn: order.filter((line) => line.includes('ahead')).length,
    };
  }
  const first = await sample(1);
  expect(first).toMatchObject({
    message: expect.stringContaining('of 8 orders sampled with seed 1'),
    outOfTurn: 1,
  });
  expect(await sample(1)).toEqual(first);
  expect((await sample(2)).orders).not.toEqual(first.orders);
});

test('requests that wait for each other, or are aborted, have one order', async () => {
  const { network, race, save } = createApp([], ({ stored }) => expect(stored).toBe(3));
  function actions(app) {
    const controller = new AbortController();
    save(app, 1, controller.signal).catch(() => {});
    void network.settled().then(() => controller.abort());
    void save(app, 2).then(() => save(app, 3));
    return new Promise((resolve) => controller.signal.addEventListener('abort', resolve));
  }
  expect(await tryOrders(network, { ...race, actions })).toEqual({ tried: 1, isComplete: true });
});

test('a test that cannot show a race is told so', async () => {
  const { network, race, save } = createApp([1], () => {}, { timeout: 50 });
  const tryWith = (change) => tryOrders(network, { ...race, ...change });

  await expect(tryWith({ actions() {} })).rejects.toThrow('sent no request');
  await expect(tryWith({ actions: (app) => save(app, 1) })).rejects.toThrow(
    'must not wait for an answer',
  );
  await expect(tryWith({ check: () => Promise.reject(new Error('No')) })).rejects.toThrow(
    'even when every request is answered in turn',
  );
  expect(network.requests(({ endedAt }) => endedAt === undefined)).toEqual([]);
});
