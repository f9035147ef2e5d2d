import * as shared from '@state-lab/shared';
import * as z from 'zod/mini';

const { endpoints } = shared;

/** A generator makes a type of each name. A schema without one is written out where it is used. */
const NAMED = {
  User: shared.userSchema,
  NewUser: shared.newUserSchema,
  UserPatch: shared.userPatchSchema,
  UserPage: endpoints.listUsers.response,
  UserSummary: shared.userSummarySchema,
  Product: shared.productSchema,
  NewProduct: shared.newProductSchema,
  ProductPatch: shared.productPatchSchema,
  ProductPage: endpoints.listProducts.response,
  Category: shared.categorySchema,
  NewCategory: shared.newCategorySchema,
  CategoryList: endpoints.listCategories.response,
  Cart: shared.cartSchema,
  CartLine: shared.cartLineSchema,
  NewCartItem: endpoints.addCartItem.body,
  CartItemQuantity: endpoints.setCartItem.body,
  Coupon: shared.couponSchema,
  CouponCode: endpoints.applyCoupon.body,
  Totals: shared.totalsSchema,
  Checkout: shared.checkoutSchema,
  CheckoutLine: shared.checkoutSchema.shape.lines.def.element,
  Order: shared.orderSchema,
  OrderLine: shared.orderSchema.shape.lines.def.element,
  OrderPage: endpoints.listOrders.response,
  Feedback: endpoints.sendFeedback.body,
  Health: endpoints.getHealth.response,
  OpenApiDocument: endpoints.getOpenApi.response,
  Sandbox: endpoints.createSandbox.response, // Lab only
  Problem: shared.problemSchema,
  FieldError: shared.fieldErrorSchema,
};

const names = z.registry<{ id: string }>();
for (const [id, schema] of Object.entries(NAMED)) names.add(schema, { id });

const uri = (id: string): string => `#/components/schemas/${id}`;

export function toSchemaObject(schema: z.ZodMiniType): object {
  const id = names.get(schema)?.id;
  return id ? { $ref: uri(id) } : z.toJSONSchema(schema, { io: 'input' });
}

export function namedSchemas(): Record<string, object> {
  // As input, an answer's schema allows more fields, so that a new one breaks no generated client.
  const { schemas } = z.toJSONSchema(names, { io: 'input', uri });
  return Object.fromEntries(
    Object.entries(schemas).map(([id, { $schema: _, $id: __, ...schema }]) => [id, schema]),
  );
}
