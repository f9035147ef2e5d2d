// Two processes on one database, started together.
import {
  connect,
  createProduct,
  describeContract,
  ifMatch,
  listen,
  newCart,
  newUser,
  seenIn,
} from '@state-lab/shared/contract';
import { afterAll, expect, test, vi } from 'vitest';
import { scratchDatabase } from '../test/postgres';
import { launch } from '../test/servers';

const DATABASE_URL = await scratchDatabase(afterAll);
const servers = [launch({ DATABASE_URL }), launch({ DATABASE_URL })];
afterAll(() => Promise.all(servers.map(({ stop }) => stop())));
const [first, second] = await Promise.all(servers.map(async ({ url }) => `${await url()}/api`));

// Like a load balancer: requests for the first take turns, except that sandboxes are sticky.
const direct = fetch;
let turn = 0;
vi.stubGlobal('fetch', (url, init) =>
  direct(url.includes('/sandboxes') || turn++ % 2 ? url : url.replace(first, second), init),
);
const both = connect(first);

test('the sample data was loaded once', async () => {
  expect([(await both.read('/users')).total, (await both.read('/products')).total]).toEqual([
    240, 60,
  ]);
});

describeContract('Express with PostgreSQL, over two processes', () => first);

test('a write to one process reaches a listener on the other', async () => {
  const [cart, product] = [newCart(connect(second)), await createProduct(both)];
  const feed = await listen(first, `cart=${cart.id}`);
  const { body } = await connect(second).send('POST', '/users', newUser());
  await cart.add(product, 1);
  await expect
    .poll(() => feed.messages.slice(-2), { timeout: 10_000 })
    .toEqual([{ topic: 'users', id: body.id }, { topic: 'cart' }]);
});

test('carts that hold the same products in opposite orders do not deadlock', async () => {
  const products = await Promise.all([1, 2, 3].map(() => createProduct(both)));
  const checkouts = await Promise.all(
    Array.from({ length: 30 }, async (_, index) => {
      const cart = newCart(both);
      for (const product of index % 2 ? products : products.toReversed()) {
        await cart.add(product, 1);
      }
      const seen = seenIn(await cart.read());
      return () => cart.order(seen);
    }),
  );

  const answers = await Promise.all(checkouts.map((checkOut) => checkOut()));
  expect(answers.map(({ status }) => status)).toEqual(Array(30).fill(201));
  for (const { id } of products) expect((await both.read(`/products/${id}`)).stock).toBe(70);
});

test('deletions that race with checkouts, adds and moves never fail the server', async () => {
  for (let round = 0; round < 15; round += 1) {
    const { body: category } = await both.send('POST', '/categories', {
      parentId: 1,
      name: `Round ${round}`,
    });
    const [kept, doomed] = [
      await createProduct(both, { categoryId: category.id }),
      await createProduct(both),
    ];
    const cart = newCart(both);
    await cart.add(doomed, 1);
    const seen = seenIn((await cart.add(kept, 1)).body);

    const answers = await Promise.all([
      cart.order(seen),
      cart.add(doomed, 1),
      both.send('PATCH', `/products/${doomed.id}`, { categoryId: category.id }, ifMatch(1)),
      both.send('POST', '/categories', { parentId: category.id, name: 'Child' }),
      both.send('DELETE', `/products/${doomed.id}`),
      both.send('DELETE', `/categories/${category.id}`),
    ]);
    expect(answers.filter(({ status }) => status >= 500)).toEqual([]);
    expect(await both.read(`/products/${kept.id}`)).toMatchObject({
      categoryId: 1,
      stock: answers[0].status === 201 ? 99 : 100,
    });
  }
});
