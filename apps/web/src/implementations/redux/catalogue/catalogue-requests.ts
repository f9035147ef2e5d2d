import type { ProductQuery } from '@state-lab/shared';
import { createApiThunk } from '../requests/create-api-thunk';

export const fetchProducts = createApiThunk(
  'products/fetchPage',
  (query: ProductQuery, { api, signal }) => api('listProducts', { query, signal }),
);

export const fetchCategories = createApiThunk('categories/fetch', (_: void, { api, signal }) =>
  api('listCategories', { signal }),
);
