import { setTimeout } from 'node:timers/promises';
import { connect, createProduct, newCart, seenIn } from '@state-lab/shared/contract';
import fc from 'fast-check';
import { expect, onTestFinished } from 'vitest';
import { launch } from './servers';

const STOCK = 100_000;

/** Kills the server 20 times while four buyers check out, and audits after each restart. */
export async function expectOrdersToSurviveKills(DATABASE_URL: string) {
  const cartIds = Array.from({ length: 4 }, () => crypto.randomUUID());
  const acknowledged = [];
  let server, api;
  onTestFinished(() => server.stop());

  async function start() {
    server = launch({ DATABASE_URL, LOG_LEVEL: 'error', RATE_LIMIT: '0' });
    api = connect(`${await server.url()}/api`);
  }

  async function buyUntilKilled(cart, onOrder) {
    while (true) {
      const filled = await cart.set(products[0], 1).then(() => cart.set(products[1], 2));
      const { status, body } = await cart.order(seenIn(filled.body));
      expect(status).toBe(201);
      acknowledged.push(body);
      onOrder();
    }
  }

  async function storedOrders(cart, page = 1) {
    const { items } = await cart.read(`/orders?pageSize=100&page=${page}`);
    return items.length < 100 ? items : [...items, ...(await storedOrders(cart, page + 1))];
  }

  await start();
  const products = [
    await createProduct(api, { stock: STOCK }),
    await createProduct(api, { stock: STOCK }),
  ];

  for (const delay of fc.sample(fc.integer({ min: 0, max: 60 }), { seed: 1, numRuns: 20 })) {
    let onOrder;
    const firstOrder = new Promise((resolve) => (onOrder = resolve));
    const buyers = Promise.allSettled(
      cartIds.map((id) => buyUntilKilled(newCart(api, id), onOrder)),
    );
    await Promise.race([firstOrder, buyers]);
    await setTimeout(delay);
    await server.stop('SIGKILL');
    // Only the lost connection may have stopped them.
    expect((await buyers).map(({ reason }) => reason.name)).toEqual(cartIds.map(() => 'TypeError'));

    await start();
    const orders = (await Promise.all(cartIds.map((id) => storedOrders(newCart(api, id))))).flat();
    expect(orders).toEqual(expect.arrayContaining(acknowledged));
    for (const { id } of products) {
      const lines = orders
        .flatMap((order) => order.lines)
        .filter(({ productId }) => productId === id);
      const ordered = lines.reduce((sum, { quantity }) => sum + quantity, 0);
      expect([lines.length, ordered + (await api.read(`/products/${id}`)).stock]).toEqual([
        orders.length,
        STOCK,
      ]);
    }
  }
  expect(acknowledged.length).toBeGreaterThanOrEqual(20);
}
