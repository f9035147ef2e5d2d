// `npm run test:package` compiles and runs this beside types that it generates from /api/openapi.json.
import createClient from 'openapi-fetch';
import type { components, paths } from './state-lab.js';

type Schemas = components['schemas'];

function dataOf<Data>({ data, error }: { data?: Data; error?: Schemas['Problem'] }): Data {
  if (!data) throw new Error(error?.detail);
  return data;
}

export async function buy(baseUrl: string): Promise<Schemas['Order']> {
  const api = createClient<paths>({ baseUrl });
  const path = { cartId: crypto.randomUUID() };

  const cart: Schemas['Cart'] = dataOf(
    await api.POST('/carts/{cartId}/items', {
      params: { path },
      body: { productId: 15, quantity: 2 },
    }),
  );
  const lines = cart.lines.map(({ product, quantity }) => ({
    productId: product.id,
    quantity,
    price: product.price,
  }));
  return dataOf(
    await api.POST('/carts/{cartId}/orders', {
      params: { path, header: { 'Idempotency-Key': crypto.randomUUID() } },
      body: { lines, total: cart.totals.total },
    }),
  );
}
