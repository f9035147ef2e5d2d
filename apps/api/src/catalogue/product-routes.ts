import { checkVersion, checkVersionIfGiven, subtreeIds, unknownCategory } from '@state-lab/shared';
import * as carts from '../carts/store';
import type { Db } from '../db/tables';
import type { Routes } from '../http/routes';
import * as categories from './category-store';
import * as products from './product-store';

async function lockCategory(db: Db, categoryId: number): Promise<void> {
  const tree = await categories.lockTree(db);
  if (!tree.some(({ id }) => id === categoryId)) throw unknownCategory('categoryId');
}

export const productRoutes: Routes<
  'listProducts' | 'getProduct' | 'createProduct' | 'updateProduct' | 'deleteProduct'
> = {
  async listProducts({ query }, { db }) {
    if (query.categoryId === undefined) return products.list(db, query);
    return products.list(db, query, subtreeIds(await categories.list(db), query.categoryId));
  },

  getProduct: ({ params }, { db }) => products.get(db, params.id),

  async createProduct({ body }, { db, announce }) {
    await lockCategory(db, body.categoryId);
    const product = await products.create(db, body);
    announce({ topic: 'catalogue', id: product.id });
    return product;
  },

  async updateProduct({ params, body, conditions }, { db, announce }) {
    if (body.categoryId !== undefined) await lockCategory(db, body.categoryId);
    const product = await products.lock(db, params.id);
    checkVersion(product, conditions);
    announce({ topic: 'catalogue', id: product.id });
    return products.update(db, product, { ...product, ...body });
  },

  async deleteProduct({ params: { id }, conditions }, { db, announce }) {
    checkVersionIfGiven(await products.lock(db, id), conditions);
    for (const cartId of await carts.removeFromAll(db, id)) {
      announce({ topic: 'cart', audience: cartId });
    }
    await products.remove(db, id);
    announce({ topic: 'catalogue', id });
  },
};
