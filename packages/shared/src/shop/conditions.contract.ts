import { expect, test } from 'vitest';
import {
  connect,
  createProduct,
  expectProblem,
  inSandbox,
  newCart,
  newProduct,
  newUser,
  seenIn,
  uniqueWord,
} from '../contract/client';

export function conditionContract(baseUrl: () => string) {
  const api = () => connect(baseUrl());

  async function orderedCart() {
    const [cart, product] = [newCart(api()), await createProduct(api())];
    const { body: order } = await cart.order(seenIn((await cart.add(product, 1)).body));
    const sendFeedback = (body, headers?) =>
      cart.send('PUT', `/orders/${order.id}/feedback`, body, headers);
    return { cart, product, order, sendFeedback };
  }

  test('no write goes through with a false precondition, and a repeat still gets its answer', async () => {
    const { cart, product, order, sendFeedback } = await orderedCart();
    await sendFeedback({ text: 'First' });
    await cart.add(product, 1);
    await cart.send('PUT', '/coupon', { code: 'SAVE10' });
    const category = () => ({ parentId: 1, name: uniqueWord() });
    const made = async (path, body) => `${path}/${(await api().send('POST', path, body)).body.id}`;
    const [userPath, productPath] = [
      await made('/users', newUser()),
      await made('/products', newProduct()),
    ];
    const cartPath = `/carts/${cart.id}`;
    const seen = { lines: [{ productId: product.id, quantity: 1, price: 1000 }], total: 1000 };

    for (const [method, path, body] of [
      ['POST', '/users', newUser()],
      ['PATCH', userPath, { age: 40 }],
      ['DELETE', userPath],
      ['POST', '/products', newProduct()],
      ['PATCH', productPath, { stock: 1 }],
      ['DELETE', productPath],
      ['POST', '/categories', category()],
      ['DELETE', await made('/categories', category())],
      ['PUT', `${cartPath}/items/${product.id}`, { quantity: 2 }],
      ['DELETE', `${cartPath}/items/${product.id}`],
      ['POST', `${cartPath}/items`, { productId: product.id, quantity: 1 }],
      ['PUT', `${cartPath}/coupon`, { code: 'TWENTY' }],
      ['DELETE', `${cartPath}/coupon`],
      ['POST', `${cartPath}/orders`, seen],
      ['PUT', `${cartPath}/orders/${order.id}/feedback`, { text: 'Second' }],
      ['DELETE', `/sandboxes/${(await inSandbox(baseUrl())).id}`],
    ]) {
      const route = JSON.stringify([method, path]);
      const key = { 'Idempotency-Key': uniqueWord() };
      const send = (headers) => api().send(method, path, body, { ...key, ...headers });
      const refusals = [
        await send({ 'If-Match': '"999"' }),
        await send({ 'If-Match': '' }),
        await send({ 'If-Match': '*', 'If-None-Match': '*' }),
        await send({ 'If-Match': '*', 'If-None-Match': 'unquoted' }),
      ];
      expect([route, ...refusals.map(({ status }) => status)]).toEqual([
        route,
        412,
        method === 'PATCH' ? 428 : 400,
        412,
        400,
      ]);

      const first = await send({ 'If-Match': '*', 'If-None-Match': '"999"' });
      expect([route, first.status < 300]).toEqual([route, true]);
      for (const headers of [{ 'If-Match': '' }, { 'If-Match': '"999"', 'If-None-Match': '*' }]) {
        expect(await send(headers)).toMatchObject({ status: first.status, body: first.body });
      }
    }
  });

  test('a tag is compared as text, in either header', async () => {
    const product = await createProduct(api());
    for (const headers of [{ 'If-Match': '"01"' }, { 'If-None-Match': '"7", W/"1"' }]) {
      const refused = await api().send('DELETE', `/products/${product.id}`, undefined, headers);
      expectProblem(refused, 412, 'version_conflict');
      expect(refused.body.current).toEqual(product);
    }
  });

  test('* asks whether a line, a coupon or feedback exists', async () => {
    const { cart, product, order } = await orderedCart();
    for (const [path, body] of [
      [`/items/${product.id}`, { quantity: 1 }],
      ['/coupon', { code: 'SAVE10' }],
      [`/orders/${order.id}/feedback`, { text: 'Good' }],
    ]) {
      const before = [await cart.read(), await cart.read('/orders')];
      const put = (header) => cart.send('PUT', path, body, { [header]: '*' });
      expectProblem(await put('If-Match'), 412, 'precondition_failed');
      expect([await cart.read(), await cart.read('/orders')]).toEqual(before);
      expect((await put('If-None-Match')).status).toBe(200);
      expectProblem(await put('If-None-Match'), 412, 'precondition_failed');
    }
  });

  test('feedback that says what it replaces overwrites nothing else', async () => {
    const { cart, sendFeedback } = await orderedCart();
    const answers = await Promise.all(
      ['One', 'Two', 'Three'].map((text) => sendFeedback({ text, replaces: null })),
    );
    const { items } = await cart.read('/orders');
    expect(answers.filter(({ status }) => status === 200).map(({ body }) => body)).toEqual(items);

    const [{ feedback }] = items;
    const refused = await sendFeedback({ text: 'Mine', replaces: 'Other' });
    expectProblem(refused, 409, 'feedback_changed');
    expect(refused.body.current).toEqual(items[0]);
    for (const body of [
      { text: feedback, replaces: null },
      { text: 'Mine', replaces: feedback },
      { text: 'Unconditional' },
    ]) {
      expect((await sendFeedback(body)).body.feedback).toBe(body.text);
    }
  });

  test.each(['SAVE10\u200b', '\u2060 save\u00ad10 \u200e', '\u202aＳＡＶＥ１０\u202c'])(
    'the pasted coupon %j works',
    async (code) => {
      const { body } = await newCart(api()).send('PUT', '/coupon', { code });
      expect(body.coupon?.code).toBe('SAVE10');
    },
  );
}
