import * as z from 'zod/mini';
import { byId, type Endpoint } from '../http/endpoint';
import { fieldProblem, type ProblemError } from '../http/problems';
import { cursorField as cursor, cursorPageOf, type CursorList } from '../records/list';
import {
  categorySchema,
  newCategorySchema,
  newProductSchema,
  productPatchSchema,
  productQuerySchema,
  productSchema,
} from './schemas';

export const catalogueEndpoints = {
  listProducts: {
    method: 'GET',
    path: '/products',
    query: z.extend(productQuerySchema, { cursor }),
    response: cursorPageOf(productSchema),
  },
  createProduct: {
    method: 'POST',
    path: '/products',
    body: newProductSchema,
    status: 201,
    response: productSchema,
  },
  getProduct: { method: 'GET', path: '/products/:id', params: byId, response: productSchema },
  updateProduct: {
    method: 'PATCH',
    path: '/products/:id',
    params: byId,
    body: productPatchSchema,
    ifMatch: 'required',
    response: productSchema,
  },
  deleteProduct: {
    method: 'DELETE',
    path: '/products/:id',
    params: byId,
    ifMatch: 'optional',
    status: 204,
  },

  listCategories: {
    method: 'GET',
    path: '/categories',
    response: z.object({ items: z.array(categorySchema) }),
  },
  createCategory: {
    method: 'POST',
    path: '/categories',
    body: newCategorySchema,
    status: 201,
    response: categorySchema,
  },
  deleteCategory: { method: 'DELETE', path: '/categories/:id', params: byId, status: 204 },
} as const satisfies Record<string, Endpoint>;

export const PRODUCTS: CursorList = { name: 'products', numericSorts: ['price', 'stock'] };

export const nameTaken = (): ProblemError =>
  fieldProblem('conflict', 'name', 'That name is already taken.', 'name_taken');

export const unknownCategory = (field: string): ProblemError =>
  fieldProblem('invalid_body', field, 'That category does not exist, or has been deleted.');
