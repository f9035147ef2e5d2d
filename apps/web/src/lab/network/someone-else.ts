import { toCheckout, userQuerySchema, type Product, type User } from '@state-lab/shared';
import { randomId } from '@/client/random-id';
import type { Sandbox } from '@/dashboard/sandbox';
import { fromSearch } from '@/state/list-url';

/** The user whose profile is open, or else the first in the list. */
async function userOnShow({ server, history: { location } }: Sandbox): Promise<User> {
  const id = Number(/\/users\/(\d+)/.exec(location.pathname)?.[1]);
  if (id) return server('getUser', { params: { id } });
  const query = fromSearch(
    userQuerySchema,
    location.pathname.endsWith('/users') ? location.search : '',
  );
  const [first] = (await server('listUsers', { query })).items;
  if (!first) throw new Error('There is no user on show.');
  return first;
}

/** The first in the cart, or else the first in the shop. */
async function productOnShow({ server, environment }: Sandbox): Promise<Product> {
  const { lines } = await server('getCart', { params: { cartId: environment.connection.cartId } });
  const product = lines[0]?.product ?? (await server('listProducts', {})).items[0];
  if (!product) throw new Error('There is no product on show.');
  return product;
}

/** What a second client can do behind a pane's back. Each resolves to a report of it. */
export const MEDDLINGS: Record<string, (sandbox: Sandbox) => Promise<string>> = {
  async 'Edits a user'(sandbox) {
    const { id, name, version, status } = await userOnShow(sandbox);
    const next = status === 'suspended' ? 'active' : 'suspended';
    await sandbox.server('updateUser', { params: { id }, body: { status: next }, version });
    return `${name} is now ${next}.`;
  },

  async 'Deletes a user'(sandbox) {
    const { id, name } = await userOnShow(sandbox);
    await sandbox.server('deleteUser', { params: { id } });
    return `${name} is gone.`;
  },

  async 'Raises a price'(sandbox) {
    const { id, name, version, price } = await productOnShow(sandbox);
    await sandbox.server('updateProduct', {
      params: { id },
      body: { price: price + 500 },
      version,
    });
    return `${name} costs $5.00 more.`;
  },

  async 'Buys up the stock'(sandbox) {
    const { id, name, stock } = await productOnShow(sandbox);
    const params = { cartId: randomId() };
    const { lines } = await sandbox.server('addCartItem', {
      params,
      body: { productId: id, quantity: stock || 1 },
    });
    await sandbox.server('placeOrder', { params, body: toCheckout(lines, null) });
    return `${name} is sold out.`;
  },
};
