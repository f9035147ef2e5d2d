import { expect, test } from 'vitest';
import { createProduct } from '../catalogue/contract-client';
import { heardBy } from '../contract/checks';
import { connect, expectProblem, ifMatch, listen } from '../contract/client';
import { newCart, seenIn } from './contract-client';

export function cartContract(baseUrl: () => string) {
  const api = () => connect(baseUrl());
  const quantities = ({ lines }) => lines.map(({ product, quantity }) => [product.id, quantity]);

  test('an unknown cart is empty, and an id must be a UUID', async () => {
    expect(await newCart(api()).read()).toEqual({
      lines: [],
      coupon: null,
      totals: { subtotal: 0, discount: 0, total: 0 },
      version: 0,
    });
    expectProblem(await api().send('GET', '/carts/1'), 404, 'not_found');
  });

  test('lines are added to, set and removed, and stay in the order added', async () => {
    const [older, newer, cart] = [
      await createProduct(api()),
      await createProduct(api()),
      newCart(api()),
    ];
    await cart.add(newer, 1);
    await cart.set(older, 4);
    const { status, body } = await cart.add(newer, 2);

    expect([status, quantities(body), body.totals.total, body.version]).toEqual([
      200,
      [
        [newer.id, 3],
        [older.id, 4],
      ],
      7000,
      3,
    ]);
    await cart.send('DELETE', `/items/${newer.id}`);
    const again = await cart.send('DELETE', `/items/${newer.id}`);
    expect([again.status, quantities(again.body)]).toEqual([200, [[older.id, 4]]]);
    expect(await cart.read()).toEqual(again.body);
  });

  test('only a rise above the stock is refused', async () => {
    const [product, cart] = [await createProduct(api(), { stock: 5 }), newCart(api())];
    await cart.add(product, 5);
    await api().send('PATCH', `/products/${product.id}`, { stock: 2 }, ifMatch(1));
    const before = await cart.read();

    const refused = await cart.add(product, 1);
    expectProblem(refused, 409, 'out_of_stock');
    expect(refused.body.detail).toBe(`${product.name} has only 2 left.`);
    expect(await cart.read()).toEqual(before);
    expect((await cart.set(product, 4)).status).toBe(200);
  });

  test('a quantity is whole, and from 1 to 999', async () => {
    const [product, cart] = [await createProduct(api(), { stock: 5000 }), newCart(api())];
    const { body: full } = await cart.set(product, 999);
    for (const quantity of [0, 1.5, 1000, '2', null]) {
      expectProblem(await cart.set(product, quantity), 422, 'invalid_body', ['quantity']);
    }
    expectProblem(await cart.add(product, 1), 422, 'invalid_body', ['quantity']);
    expect(await cart.read()).toEqual(full);
  });

  test('a deleted product leaves every cart, and cannot be added', async () => {
    const [product, cart] = [await createProduct(api()), newCart(api())];
    await cart.add(product, 1);
    await api().send('DELETE', `/products/${product.id}`);

    expectProblem(await cart.add(product, 1), 404, 'not_found');
    expect(await cart.read()).toMatchObject({ lines: [], version: 2 });
  });

  test('one coupon applies at a time, and a bad code leaves it in place', async () => {
    const [product, cart] = [await createProduct(api(), { price: 1005 }), newCart(api())];
    const apply = (code) => cart.send('PUT', '/coupon', { code });
    await cart.add(product, 1);

    expect((await apply('FIVEOFF')).body).toMatchObject({
      coupon: { minimum: 4000 },
      totals: { discount: 0 },
    });
    const { body } = await apply(' save10 ');
    expect(body.coupon).toEqual({ code: 'SAVE10', kind: 'percent', value: 10, minimum: 0 });
    expect(body.totals).toEqual({ subtotal: 1005, discount: 101, total: 904 });
    expectProblem(await apply('NOPE'), 422, 'coupon_unknown', ['code']);
    expectProblem(await apply('expired'), 422, 'coupon_expired', ['code']);
    expect(await cart.read()).toEqual(body);
    expect((await cart.send('DELETE', '/coupon')).body).toMatchObject({
      coupon: null,
      totals: { total: 1005 },
    });
  });

  test('20 simultaneous adds to one cart all count', async () => {
    const [product, cart] = [await createProduct(api()), newCart(api())];
    await Promise.all(Array.from({ length: 20 }, () => cart.add(product, 1)));
    expect(await cart.read()).toMatchObject({ lines: [{ quantity: 20 }], version: 20 });
  });

  test('only its own listeners hear about a cart, and never its id', async () => {
    const [product, cart] = [await createProduct(api()), newCart(api())];
    const feeds = [
      await listen(baseUrl(), `cart=${cart.id}`),
      await listen(baseUrl(), `cart=${crypto.randomUUID()}`),
    ];
    await heardBy(feeds, api());
    const order = await cart.order(seenIn((await cart.add(product, 1)).body));
    await cart.send('PUT', `/orders/${order.body.id}/feedback`, { text: 'Fine' });
    await cart.add(product, 1);
    await api().send('DELETE', `/products/${product.id}`);

    const [mine, ordered, stock, gone] = [
      { topic: 'cart' },
      { topic: 'orders' },
      { topic: 'catalogue' },
      { topic: 'catalogue', id: product.id },
    ];
    expect(await heardBy(feeds, api())).toEqual([
      [mine, mine, ordered, stock, mine, ordered, mine, mine, gone],
      [stock, gone],
    ]);
  });
}
