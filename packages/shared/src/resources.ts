// The one file of this package that names every resource.
import * as z from 'zod/mini';
import { catalogueEndpoints } from './catalogue/endpoints';
import { cartEndpoints, orderEndpoints } from './shop/endpoints';
import { cartIdSchema } from './shop/schemas';
import { userEndpoints } from './users/endpoints';

export * from './catalogue/endpoints';
export * from './catalogue/schemas';
export * from './catalogue/tree';
export * from './shop/cart-rules';
export * from './shop/endpoints';
export * from './shop/feedback';
export * from './shop/pricing';
export * from './shop/schemas';
export * from './users/email';
export * from './users/endpoints';
export * from './users/schemas';

/** The server and the mock must each have a route for every one of these. */
export const resourceEndpoints = {
  ...userEndpoints,
  ...catalogueEndpoints,
  ...cartEndpoints,
  ...orderEndpoints,
};

/** What the change feed can say has changed, each with the endpoints that read or write it. */
export const endpointsByTopic = {
  users: userEndpoints,
  catalogue: { ...catalogueEndpoints, getCart: cartEndpoints.getCart }, // A cart shows products.
  cart: cartEndpoints,
  orders: orderEndpoints,
};

/** The feed's parameters. Each is a secret id, and lets a listener hear the changes meant for it. */
export const audienceSchema = z.object({ cart: z.optional(cartIdSchema) });
