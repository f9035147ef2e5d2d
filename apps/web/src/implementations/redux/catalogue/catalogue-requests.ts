import type { ProductQuery } from '@state-lab/shared';
import type {
  CategoryCreation,
  Deletion,
  ProductCreation,
  ProductUpdate,
} from '@/client/catalogue-writes';
import { ignoreNotFound } from '@/client/failure';
import { createApiThunk } from '../requests/create-api-thunk';

export const fetchProducts = createApiThunk(
  'products/fetchPage',
  (query: ProductQuery, { api, signal }) => api('listProducts', { query, signal }),
);

export const fetchCategories = createApiThunk('categories/fetch', (_: void, { api, signal }) =>
  api('listCategories', { signal }),
);

export const createCategory = createApiThunk(
  'categories/create',
  ({ key, fields }: CategoryCreation, { api }) => api('createCategory', { body: fields, key }),
);

export const deleteCategory = createApiThunk(
  'categories/delete',
  ({ key, id }: Deletion, { api }) =>
    api('deleteCategory', { params: { id }, key }).catch(ignoreNotFound),
);

export const createProduct = createApiThunk(
  'products/create',
  ({ key, fields }: ProductCreation, { api }) => api('createProduct', { body: fields, key }),
);

export const updateProduct = createApiThunk(
  'products/update',
  ({ key, id, version, fields }: ProductUpdate, { api }) =>
    api('updateProduct', { params: { id }, body: fields, version, key }),
);

export const deleteProduct = createApiThunk('products/delete', ({ key, id }: Deletion, { api }) =>
  api('deleteProduct', { params: { id }, key }).catch(ignoreNotFound),
);
