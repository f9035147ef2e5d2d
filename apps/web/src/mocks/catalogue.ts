import {
  checkVersion,
  fold,
  nameKey,
  nameTaken,
  subtreeIds,
  unknownCategory,
  type Product,
} from '@state-lab/shared';
import type { MockRoutes } from './bind-routes';
import type { MockData } from './data';
import { matching, sortedBy, toPage } from './lists';

function saveProduct({ products, categories }: MockData, product: Product): Product {
  if (!categories.rows.has(product.categoryId)) throw unknownCategory('categoryId');
  const key = nameKey(product.name);
  if (products.all().some(({ id, name }) => id !== product.id && nameKey(name) === key))
    throw nameTaken();
  return products.put(product);
}

export const catalogueRoutes: MockRoutes<
  | 'listProducts'
  | 'getProduct'
  | 'createProduct'
  | 'updateProduct'
  | 'deleteProduct'
  | 'listCategories'
> = {
  listProducts({ query }, { products, categories }) {
    const { q, categoryId, sort, order } = query;
    const within = categoryId === undefined ? undefined : subtreeIds(categories.all(), categoryId);
    const found = matching(products.all(), q, ({ name }) => name).filter(
      (product) => !within || within.includes(product.categoryId),
    );
    return toPage(
      sortedBy(found, order, (product) => (sort === 'name' ? fold(product.name) : product[sort])),
      query,
    );
  },

  getProduct: ({ params }, { products }) => products.get(params.id),

  createProduct: ({ body }, data) =>
    saveProduct(data, { ...body, id: data.products.nextId(), version: 1 }),

  updateProduct({ params, body, ifMatch }, data) {
    const product = data.products.get(params.id);
    checkVersion(product, ifMatch);
    return saveProduct(data, { ...product, ...body, version: product.version + 1 });
  },

  deleteProduct({ params }, { products, carts }) {
    products.rows.delete(products.get(params.id).id);
    for (const cart of carts.values()) {
      if (cart.quantities.delete(params.id)) cart.version += 1;
    }
  },

  listCategories: (_input, { categories }) => ({ items: categories.all() }),
};
