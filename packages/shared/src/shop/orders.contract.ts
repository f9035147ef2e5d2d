import { expect, test } from 'vitest';
import { createProduct } from '../catalogue/contract-client';
import { connect, expectProblem, ifMatch, uniqueWord } from '../contract/client';
import { newCart, seenIn } from './contract-client';

export function orderContract(baseUrl: () => string) {
  const api = () => connect(baseUrl());
  const patch = (product, fields) =>
    api().send('PATCH', `/products/${product.id}`, fields, ifMatch(product.version));

  async function filledCart(product, quantity = 1) {
    const cart = newCart(api());
    return { ...cart, seen: seenIn((await cart.add(product, quantity)).body) };
  }

  test('a line cannot be set or removed on the strength of a cart that has since been ordered', async () => {
    const product = await createProduct(api(), { stock: 9 });
    const cart = await filledCart(product, 2);
    const line = `/items/${product.id}`;
    const since = (version) => ({ 'If-Not-Ordered-Since': `${version}` });
    const earlier = { ...since(0), 'Idempotency-Key': crypto.randomUUID() };
    expect((await cart.send('PUT', line, { quantity: 2 }, earlier)).body.version).toBe(2);
    await cart.order(cart.seen);

    expectProblem(await cart.send('PUT', line, { quantity: 3 }, since(2)), 409, 'cart_ordered');
    expectProblem(await cart.send('DELETE', line, undefined, since(2)), 409, 'cart_ordered');
    expectProblem(await cart.send('PUT', line, { quantity: 3 }, since('x')), 400, 'bad_request');
    expect((await cart.send('PUT', line, { quantity: 2 }, earlier)).body.version).toBe(2);
    expect(await cart.read()).toMatchObject({ lines: [], version: 3 });

    expect((await cart.send('PUT', line, { quantity: 1 }, since(3))).status).toBe(200);
    expect((await cart.set(product, 4)).body.lines).toMatchObject([{ quantity: 4 }]);
  });

  test('a checkout that names a version does not buy a later cart with the same lines', async () => {
    const product = await createProduct(api(), { stock: 9 });
    const cart = await filledCart(product);
    const order = (fields, headers) =>
      cart.send('POST', '/orders', { ...cart.seen, ...fields }, headers);
    expect((await order({ version: 1 }, { 'If-Not-Ordered-Since': '1' })).status).toBe(201);
    await cart.add(product, 1);

    expectProblem(await order({ version: 1 }), 409, 'cart_changed');
    expectProblem(await order({}, { 'If-Not-Ordered-Since': '1' }), 409, 'cart_ordered');
    expect((await order({ version: 3 })).status).toBe(201);
  });

  test('a line is not set or removed on the strength of a quantity that has changed', async () => {
    const product = await createProduct(api(), { stock: 9 });
    const cart = await filledCart(product, 2);
    const send = (method, seen, body) =>
      cart.send(method, `/items/${product.id}`, body, { 'If-Quantity': `${seen}` });

    expectProblem(await send('PUT', 1, { quantity: 4 }), 409, 'cart_changed');
    expectProblem(await send('DELETE', 1), 409, 'cart_changed');
    expectProblem(await send('DELETE', 'x'), 400, 'bad_request');
    expect((await send('PUT', 1, { quantity: 2 })).status).toBe(200);
    expect((await send('PUT', 2, { quantity: 4 })).status).toBe(200);
    expect((await send('DELETE', 4)).body.lines).toEqual([]);
  });

  test('a checkout takes the stock, empties the cart, and keeps its own copy', async () => {
    const product = await createProduct(api(), { stock: 5 });
    const cart = await filledCart(product, 3);
    const { status, body: order } = await cart.order(
      seenIn((await cart.send('PUT', '/coupon', { code: 'TWENTY' })).body),
    );

    expect([status, order]).toEqual([
      201,
      {
        id: expect.any(Number),
        lines: [{ productId: product.id, name: product.name, price: 1000, quantity: 3 }],
        couponCode: 'TWENTY',
        totals: { subtotal: 3000, discount: 2000, total: 1000 },
        feedback: null,
        createdAt: expect.any(String),
      },
    ]);
    expect(await api().read(`/products/${product.id}`)).toMatchObject({ stock: 2, version: 2 });
    expect(await cart.read()).toMatchObject({ lines: [], coupon: null, version: 3 });
    expectProblem(await cart.order(cart.seen), 409, 'cart_empty');

    await api().send('DELETE', `/products/${product.id}`);
    expect((await cart.read('/orders')).items).toEqual([order]);
  });

  test.each([
    ['a price', 'cart_changed', (product) => patch(product, { price: 1001 })],
    ['a quantity', 'cart_changed', (product, cart) => cart.add(product, 1)],
    [
      'the coupon',
      'cart_changed',
      (_product, cart) => cart.send('PUT', '/coupon', { code: 'SAVE10' }),
    ],
    [
      'a free line',
      'cart_changed',
      async (_product, cart) => cart.add(await createProduct(api(), { price: 0 }), 1),
    ],
    ['the stock', 'out_of_stock', (product) => patch(product, { stock: 1 })],
  ])(
    'a checkout is refused after a change to %s, and changes nothing',
    async (_what, code, change) => {
      const [plenty, product] = [await createProduct(api()), await createProduct(api())];
      const cart = await filledCart(plenty);
      const seen = seenIn((await cart.add(product, 2)).body);
      await change(product, cart);
      const before = await cart.read();

      expectProblem(await cart.order(seen), 409, code);
      expect(await cart.read()).toEqual(before);
      expect((await cart.read('/orders')).total).toBe(0);
    },
  );

  test('orders are paged newest first, and only their own cart can see or review them', async () => {
    const [product, cart, stranger] = [await createProduct(api()), newCart(api()), newCart(api())];
    const ids = [];
    for (const quantity of [1, 2, 3]) {
      ids.push((await cart.order(seenIn((await cart.add(product, quantity)).body))).body.id);
    }
    const review = (who, text) => who.send('PUT', `/orders/${ids[0]}/feedback`, { text });

    expectProblem(await review(stranger, 'Mine'), 404, 'not_found');
    expectProblem(await review(cart, ' '), 422, 'invalid_body', ['text']);
    expect((await review(cart, ' Good.\nQuick. ')).body).toMatchObject({
      id: ids[0],
      feedback: 'Good.\nQuick.',
    });
    expect(await cart.read('/orders?pageSize=2')).toMatchObject({
      items: [{ id: ids[2] }, { id: ids[1] }],
      total: 3,
    });
    expect((await cart.read('/orders?pageSize=2&page=2')).items).toMatchObject([
      { feedback: 'Good.\nQuick.' },
    ]);
    expect((await stranger.read('/orders')).total).toBe(0);
  });

  test('50 buyers at once for 5 units make 5 orders, and the losers keep their carts', async () => {
    const product = await createProduct(api(), { stock: 5 });
    const carts = await Promise.all(Array.from({ length: 50 }, () => filledCart(product)));
    const answers = await Promise.all(carts.map((cart) => cart.order(cart.seen)));

    expect(answers.filter(({ status }) => status === 201)).toHaveLength(5);
    expect(answers.filter(({ body }) => body.code === 'out_of_stock')).toHaveLength(45);
    expect((await api().read(`/products/${product.id}`)).stock).toBe(0);
    for (const [index, cart] of carts.entries()) {
      const held = [(await cart.read()).lines.length, (await cart.read('/orders')).total];
      expect(held).toEqual(answers[index].status === 201 ? [0, 1] : [1, 0]);
    }
  });

  test('one checkout sent 10 times with one key makes one order', async () => {
    const cart = await filledCart(await createProduct(api()));
    const key = { 'Idempotency-Key': uniqueWord() };
    const answers = await Promise.all(Array.from({ length: 10 }, () => cart.order(cart.seen, key)));
    const { items } = await cart.read('/orders');

    expect(items).toHaveLength(1);
    for (const answer of answers) expect(answer).toMatchObject({ status: 201, body: items[0] });
  });
}
