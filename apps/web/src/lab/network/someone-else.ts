import { toCheckout, userQuerySchema, type Product, type User } from '@state-lab/shared';
import { randomId } from '@recipes/any/random-id';
import type { Driver } from '@/scenarios/driver/stage';
import { fromSearch } from '@/state/list-url';

/** The user whose profile is open, or else the first in the list. */
async function userOnShow({ server, address }: Driver): Promise<User> {
  const id = Number(/^\/users\/(\d+)/.exec(address())?.[1]);
  if (id) return server('getUser', { params: { id } });
  const query = fromSearch(userQuerySchema, /^\/users(\?.*)/.exec(address())?.[1] ?? '');
  const [first] = (await server('listUsers', { query })).items;
  if (!first) throw new Error('There is no user on show.');
  return first;
}

/** The first in the cart, or else the first in the shop. */
async function productOnShow({ server, cartId }: Driver): Promise<Product> {
  const { lines } = await server('getCart', { params: { cartId } });
  const product = lines[0]?.product ?? (await server('listProducts', {})).items[0];
  if (!product) throw new Error('There is no product on show.');
  return product;
}

/** What a second client can do behind a pane's back. Each resolves to a report of it. */
export const MEDDLINGS: Record<string, (driver: Driver) => Promise<string>> = {
  async 'Edits a user'(driver) {
    const { id, name, version, status } = await userOnShow(driver);
    const next = status === 'suspended' ? 'active' : 'suspended';
    await driver.server('updateUser', { params: { id }, body: { status: next }, version });
    return `${name} is now ${next}.`;
  },

  async 'Deletes a user'(driver) {
    const { id, name } = await userOnShow(driver);
    await driver.server('deleteUser', { params: { id } });
    return `${name} is gone.`;
  },

  async 'Raises a price'(driver) {
    const { id, name, version, price } = await productOnShow(driver);
    await driver.server('updateProduct', {
      params: { id },
      body: { price: price + 500 },
      version,
    });
    return `${name} costs $5.00 more.`;
  },

  async 'Buys up the stock'(driver) {
    const { id, name, stock } = await productOnShow(driver);
    const params = { cartId: randomId() };
    const { lines } = await driver.server('addCartItem', {
      params,
      body: { productId: id, quantity: stock || 1 },
    });
    await driver.server('placeOrder', { params, body: toCheckout(lines, null) });
    return `${name} is sold out.`;
  },
};
