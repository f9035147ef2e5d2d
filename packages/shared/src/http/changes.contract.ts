import { expect, test } from 'vitest';
import {
  connect,
  createProduct,
  ifMatch,
  inSandbox,
  listen,
  newCart,
  newUser,
  seenIn,
  uniqueWord,
} from '../contract/client';

export function changeContract(baseUrl: () => string) {
  const api = () => connect(baseUrl());

  /** What each feed heard since the last call. They keep order, so a marker shows when that is all. */
  async function heardBy(feeds, client = api()) {
    const marker = { topic: 'users', id: (await client.send('POST', '/users', newUser())).body.id };
    await expect
      .poll(() => feeds.map(({ messages }) => messages.at(-1)), { timeout: 10_000 })
      .toEqual(feeds.map(() => marker));
    return feeds.map(({ messages }) => messages.splice(0).slice(0, -1));
  }

  test('each commit is announced once; a refusal and a replay are not', async () => {
    const [feed, user, key] = [
      await listen(baseUrl()),
      newUser(),
      { 'Idempotency-Key': uniqueWord() },
    ];
    await heardBy([feed]);
    const { id } = (await api().send('POST', '/users', user, key)).body;
    await api().send('POST', '/users', user, key);
    await api().send('POST', '/users', user);
    await api().send('PATCH', `/users/${id}`, { age: 50 }, ifMatch(1));
    await api().send('DELETE', `/users/${id}`);
    const product = await createProduct(api());
    await api().send('PATCH', `/products/${product.id}`, { price: 1 }, ifMatch(1));
    const category = await api().send('POST', '/categories', { parentId: 1, name: uniqueWord() });
    await api().send('DELETE', `/categories/${category.body.id}`);

    const [ofUser, ofProduct, ofTree] = [
      { topic: 'users', id },
      { topic: 'catalogue', id: product.id },
      { topic: 'catalogue' },
    ];
    expect(await heardBy([feed])).toEqual([
      [ofUser, ofUser, ofUser, ofProduct, ofProduct, ofTree, ofTree],
    ]);
  });

  test('only its own listeners hear about a cart, and never its id', async () => {
    const [product, cart] = [await createProduct(api()), newCart(api())];
    const feeds = [await listen(baseUrl(), cart.id), await listen(baseUrl(), crypto.randomUUID())];
    await heardBy(feeds);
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
    expect(await heardBy(feeds)).toEqual([
      [mine, mine, ordered, stock, mine, ordered, mine, mine, gone],
      [stock, gone],
    ]);
  });

  test('a sandbox has a feed of its own, which ends with it', async () => {
    const sandbox = await inSandbox(baseUrl());
    const feed = await listen(sandbox.baseUrl);
    await createProduct(api());

    expect(await heardBy([feed], sandbox)).toEqual([[]]);
    await api().send('DELETE', `/sandboxes/${sandbox.id}`);
    await feed.closed;
  });
}
