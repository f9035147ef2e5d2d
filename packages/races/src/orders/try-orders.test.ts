import { expect, test } from 'vitest';
import { createNetwork } from '../network.js';
import { tryOrders } from './try-orders.js';

/** An app that saves each value at once, and shows whichever answer comes last. */
function createApp(values, check) {
  const network = createNetwork({ quietTime: 0 });
  const orders = [];
  const save = (app, value) =>
    network
      .send({
        method: 'PUT',
        url: 'http://shop.test/quantity',
        body: `${value}`,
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
  [[1, 2], 6],
  [[1, 2, 3], 90],
])('the writes %j are tried in all %i orders, each once', async (values, count) => {
  const { network, race, orders } = createApp(values, () => {});
  expect(await tryOrders(network, race)).toEqual({ tried: count, isComplete: true });
  expect([orders.length, new Set(orders).size]).toEqual([count, count]);
});

test('it tells a failing order, which replays with or without its step', async () => {
  const { network, race, orders } = createApp([1, 2], ({ stored, shown }) => {
    if (shown !== stored) throw new Error(`${shown} shows, but ${stored} is stored`);
  });
  const error = await failureOf(tryOrders(network, race));
  expect(error.message.split('\n')).toEqual([
    'Order 3 ends wrong:',
    '  1. Step 1 sends requests 1 and 2.',
    '  2. The server gets request 1 (PUT /quantity 1).',
    '  3. The server gets request 2 (PUT /quantity 2) and its answer comes back (200), ahead of request 1.',
    '  4. The answer to request 1 (PUT /quantity 1) comes back (200).',
    'Then the check failed: 1 shows, but 2 is stored',
    "To play only this order, pass { replay: 's1 >1 >2 <2 <1' }.",
  ]);

  for (const replay of [error.replay, '>1 >2 <2 <1']) {
    await expect(tryOrders(network, race, { replay })).rejects.toThrow(error.cause.message);
    expect(orders.at(-1)).toBe('>1 >2 <2 <1');
  }
  await expect(tryOrders(network, race, { replay: '>3' })).rejects.toThrow('cannot be replayed');
});

test('writes that the app queues have one order, and pass', async () => {
  const { network, race, save } = createApp([], ({ stored }) => expect(stored).toBe(2));
  const actions = (app) => void save(app, 1).then(() => save(app, 2));
  expect(await tryOrders(network, { ...race, actions })).toEqual({ tried: 1, isComplete: true });
});

test('a test that cannot show a race is told so', async () => {
  const { network, race, save } = createApp([1], () => {});
  const tryWith = (change) => tryOrders(network, { ...race, ...change });

  await expect(tryWith({ actions() {} })).rejects.toThrow('sent no request');
  await expect(tryWith({})).rejects.toThrow('nothing to reorder');
  await expect(
    tryWith({ actions: (app) => save(app, 1).then(() => save(app, 2)) }),
  ).rejects.toThrow('nothing to reorder');
  await expect(tryWith({ check: () => Promise.reject(new Error('No')) })).rejects.toThrow(
    'even in the calm run',
  );
  expect(network.requests(({ endedAt }) => endedAt === undefined)).toEqual([]);
});
