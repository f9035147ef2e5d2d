import {
  checkNewCategory,
  checkUnversioned,
  checkVersion,
  checkVersionIfGiven,
  nameKey,
  nameTaken,
  planDeletion,
  PRODUCTS,
  subtreeIds,
  unknownCategory,
  type catalogueEndpoints,
  type Product,
} from '@state-lab/shared';
import type { MockRoutes } from '../bind-routes';
import { announce } from '../changes';
import type { MockData } from '../data';
import { matching, sortedPage } from '../lists';

function saveProduct(data: MockData, product: Product): Product {
  const { products, categories } = data;
  if (!categories.rows.has(product.categoryId)) throw unknownCategory('categoryId');
  const key = nameKey(product.name);
  if (products.all().some(({ id, name }) => id !== product.id && nameKey(name) === key)) {
    throw nameTaken();
  }
  announce(data, { topic: 'catalogue', id: product.id });
  return products.put(product);
}

export const catalogueRoutes: MockRoutes<keyof typeof catalogueEndpoints> = {
  listProducts({ query }, { products, categories }) {
    const { q, categoryId } = query;
    const within = categoryId === undefined ? undefined : subtreeIds(categories.all(), categoryId);
    const found = matching(products.all(), q, ({ name }) => name).filter(
      (product) => !within || within.includes(product.categoryId),
    );
    return sortedPage(PRODUCTS, query, found);
  },

  getProduct: ({ params }, { products }) => products.get(params.id),

  createProduct: ({ body }, data) =>
    saveProduct(data, { ...body, id: data.products.nextId(), version: 1 }),

  updateProduct({ params, body, conditions }, data) {
    const product = data.products.get(params.id);
    checkVersion(product, conditions);
    return saveProduct(data, { ...product, ...body, version: product.version + 1 });
  },

  deleteProduct({ params: { id }, conditions }, data) {
    checkVersionIfGiven(data.products.get(id), conditions);
    data.products.rows.delete(id);
    for (const [cartId, cart] of data.carts) {
      if (!cart.quantities.delete(id)) continue;
      cart.version += 1;
      announce(data, { topic: 'cart', audience: cartId });
    }
    announce(data, { topic: 'catalogue', id });
  },

  listCategories: (_input, { categories }) => ({ items: categories.all() }),

  createCategory({ body }, data) {
    const tree = data.categories.all();
    checkNewCategory(tree, body.parentId);
    const siblings = tree.filter(({ parentId }) => parentId === body.parentId);
    if (siblings.some(({ name }) => nameKey(name) === nameKey(body.name))) throw nameTaken();
    announce(data, { topic: 'catalogue' });
    return data.categories.put({ id: data.categories.nextId(), ...body });
  },

  deleteCategory({ params, conditions }, data) {
    const { ids, parentId } = planDeletion(data.categories.all(), params.id);
    checkUnversioned(conditions, { exists: true });
    const moving = data.products.all().filter(({ categoryId }) => ids.includes(categoryId));
    for (const product of moving) {
      data.products.put({ ...product, categoryId: parentId, version: product.version + 1 });
    }
    for (const id of ids) data.categories.rows.delete(id);
    announce(data, { topic: 'catalogue' });
  },
};
