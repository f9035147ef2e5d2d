import * as z from 'zod/mini';
import {
  cartIdSchema,
  cartSchema,
  checkoutSchema,
  couponCodeSchema,
  newFeedbackSchema,
  orderQuerySchema,
  orderSchema,
  quantitySchema,
} from '../shop/schemas';
import {
  categorySchema,
  newCategorySchema,
  newProductSchema,
  productPatchSchema,
  productQuerySchema,
  productSchema,
} from '../catalogue/schemas';
import { fromDigits, idSchema } from '../records/fields';
import { cursorPageOf, pageOf } from '../records/list';
import {
  newUserSchema,
  userPatchSchema,
  userQuerySchema,
  userSchema,
  userSummarySchema,
} from '../users/schemas';
import type { Conditions } from './versions';

export interface Endpoint {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  path: string;
  params?: z.ZodMiniObject;
  query?: z.ZodMiniObject;
  body?: z.ZodMiniObject;
  /** Present where the route checks the record's version. */
  ifMatch?: 'required' | 'optional';
  /** Present where the route takes If-Not-Ordered-Since. */
  checksOrders?: true;
  /** 200 unless given. */
  status?: 200 | 201 | 204;
  response?: z.ZodMiniType;
}

const cursor = z.optional(z.string());
const id = fromDigits(idSchema);
const byId = z.object({ id });
const byCart = z.object({ cartId: cartIdSchema });
const byLine = z.object({ cartId: cartIdSchema, productId: id });
const byOrder = z.object({ cartId: cartIdSchema, id });

/**
 * The whole HTTP contract. It types the Express routes, the web client and the MSW handlers.
 * Paths are matched in this order, so a fixed segment goes before a parameter.
 */
export const endpoints = {
  listUsers: {
    method: 'GET',
    path: '/users',
    query: z.extend(userQuerySchema, { cursor }),
    response: cursorPageOf(userSchema),
  },
  createUser: {
    method: 'POST',
    path: '/users',
    body: newUserSchema,
    status: 201,
    response: userSchema,
  },
  getUserSummary: { method: 'GET', path: '/users/summary', response: userSummarySchema },
  getUser: { method: 'GET', path: '/users/:id', params: byId, response: userSchema },
  updateUser: {
    method: 'PATCH',
    path: '/users/:id',
    params: byId,
    body: userPatchSchema,
    ifMatch: 'required',
    response: userSchema,
  },
  deleteUser: {
    method: 'DELETE',
    path: '/users/:id',
    params: byId,
    ifMatch: 'optional',
    status: 204,
  },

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

  getCart: { method: 'GET', path: '/carts/:cartId', params: byCart, response: cartSchema },
  addCartItem: {
    method: 'POST',
    path: '/carts/:cartId/items',
    params: byCart,
    body: z.strictObject({ productId: idSchema, quantity: quantitySchema }),
    response: cartSchema,
  },
  setCartItem: {
    method: 'PUT',
    path: '/carts/:cartId/items/:productId',
    params: byLine,
    body: z.strictObject({ quantity: quantitySchema }),
    checksOrders: true,
    response: cartSchema,
  },
  removeCartItem: {
    method: 'DELETE',
    path: '/carts/:cartId/items/:productId',
    params: byLine,
    checksOrders: true,
    response: cartSchema,
  },
  applyCoupon: {
    method: 'PUT',
    path: '/carts/:cartId/coupon',
    params: byCart,
    body: z.strictObject({ code: couponCodeSchema }),
    response: cartSchema,
  },
  removeCoupon: {
    method: 'DELETE',
    path: '/carts/:cartId/coupon',
    params: byCart,
    response: cartSchema,
  },

  listOrders: {
    method: 'GET',
    path: '/carts/:cartId/orders',
    params: byCart,
    query: orderQuerySchema,
    response: pageOf(orderSchema),
  },
  placeOrder: {
    method: 'POST',
    path: '/carts/:cartId/orders',
    params: byCart,
    body: checkoutSchema,
    status: 201,
    response: orderSchema,
  },
  sendFeedback: {
    method: 'PUT',
    path: '/carts/:cartId/orders/:id/feedback',
    params: byOrder,
    body: newFeedbackSchema,
    response: orderSchema,
  },

  getHealth: { method: 'GET', path: '/health', response: z.object({ status: z.literal('ok') }) },

  getOpenApi: { method: 'GET', path: '/openapi.json', response: z.object({ openapi: z.string() }) },

  createSandbox: {
    method: 'POST',
    path: '/sandboxes',
    status: 201,
    response: z.object({ id: z.string() }),
  },
  deleteSandbox: {
    method: 'DELETE',
    path: '/sandboxes/:id',
    params: z.object({ id: z.string() }),
    status: 204,
  },
} as const satisfies Record<string, Endpoint>;

type Endpoints = typeof endpoints;
export type EndpointName = keyof Endpoints;
export type SandboxEndpointName = 'createSandbox' | 'deleteSandbox';
/** The server and the mock must each have a route for every one of these. */
export type ResourceEndpointName = Exclude<EndpointName, SandboxEndpointName | 'getOpenApi'>;

/** The value that one of an endpoint's schemas produces. */
export type Part<Name extends EndpointName, Key extends keyof Endpoint> =
  Endpoints[Name] extends Record<Key, infer Schema> ? z.output<Schema> : void;

export type Output<Name extends EndpointName> = Part<Name, 'response'>;

/** A request as a handler sees it, once it has passed the endpoint's schemas. */
export interface Input<Name extends EndpointName> {
  params: Part<Name, 'params'>;
  query: Part<Name, 'query'>;
  body: Part<Name, 'body'>;
  conditions: Conditions;
  notOrderedSince: number | undefined;
}

/** The given endpoints, grouped by path, in the table's order. */
export function endpointsByPath<Name extends EndpointName>(
  handlers: Record<Name, unknown>,
): Map<string, Name[]> {
  const isHandled = (name: string): name is Name => name in handlers;
  const paths = new Map<string, Name[]>();
  for (const name of Object.keys(endpoints).filter(isHandled)) {
    const { path } = endpoints[name];
    paths.set(path, [...(paths.get(path) ?? []), name]);
  }
  return paths;
}
