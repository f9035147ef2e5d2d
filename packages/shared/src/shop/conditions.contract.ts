import { expect, test } from 'vitest';
import { createProduct } from '../catalogue/contract-client';
import { expectPreconditions } from '../contract/checks';
import { connect, expectProblem } from '../contract/client';
import { newCart, seenIn } from './contract-client';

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
    const cartPath = `/carts/${cart.id}`;
    const seen = { lines: [{ productId: product.id, quantity: 1, price: 1000 }], total: 1000 };

    await expectPreconditions(api(), [
      ['PUT', `${cartPath}/items/${product.id}`, { quantity: 2 }],
      ['DELETE', `${cartPath}/items/${product.id}`],
      ['POST', `${cartPath}/items`, { productId: product.id, quantity: 1 }],
      ['PUT', `${cartPath}/coupon`, { code: 'TWENTY' }],
      ['DELETE', `${cartPath}/coupon`],
      ['POST', `${cartPath}/orders`, seen],
      ['PUT', `${cartPath}/orders/${order.id}/feedback`, { text: 'Second' }],
    ]);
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
