import type { ResourceEndpointName } from '@state-lab/shared';
import { cartRoutes } from './carts/routes';
import { categoryRoutes } from './catalogue/category-routes';
import { productRoutes } from './catalogue/product-routes';
import { healthRoutes } from './health/routes';
import type { Routes } from './http/routes';
import { orderRoutes } from './orders/routes';
import { userRoutes } from './users/routes';

export const resourceRoutes: Routes<ResourceEndpointName> = {
  ...userRoutes,
  ...productRoutes,
  ...categoryRoutes,
  ...cartRoutes,
  ...orderRoutes,
  ...healthRoutes,
};
