import * as z from 'zod/mini';
import { withoutInvisibles } from '../records/folding';
import { MAX_PRICE, productSchema } from '../catalogue/schemas';
import { idSchema, text, wholeNumber } from '../records/fields';
import { pagingFields, sortingFields } from '../records/list';

export const MAX_QUANTITY = 999;
export const MAX_CART_LINES = 200;

export const cartIdSchema = z
  .string()
  .check(z.toLowerCase(), z.regex(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/));
export const quantitySchema = wholeNumber(1, MAX_QUANTITY);
/** A code is often pasted from a mail or a page, and brings invisible characters along. */
export const couponCodeSchema = text({ max: 40 }).check(
  z.overwrite(withoutInvisibles),
  z.normalize('NFKC'),
  z.trim(),
  z.toUpperCase(),
);
export const feedbackSchema = text({ max: 2000, multiline: true });

export const newFeedbackSchema = z.strictObject({
  text: feedbackSchema,
  /** The feedback that the sender saw, or `null` for none. Without it, any is overwritten. */
  replaces: z.optional(z.nullable(feedbackSchema)),
});

export const couponSchema = z.object({
  code: z.string(),
  /** `value` is a percentage, or an amount in cents. */
  kind: z.enum(['percent', 'amount']),
  value: z.int(),
  /** The subtotal from which it applies. */
  minimum: z.int(),
});

export const totalsSchema = z.object({ subtotal: z.int(), discount: z.int(), total: z.int() });

export const cartLineSchema = z.object({ product: productSchema, quantity: z.int() });

export const cartSchema = z.object({
  lines: z.array(cartLineSchema),
  coupon: z.nullable(couponSchema),
  totals: totalsSchema,
  version: z.int(),
});

/** What the buyer saw. */
export const checkoutSchema = z.strictObject({
  lines: z
    .array(
      z.strictObject({
        productId: idSchema,
        quantity: quantitySchema,
        price: wholeNumber(0, MAX_PRICE),
      }),
      'Send a list of lines.',
    )
    .check(z.maxLength(MAX_CART_LINES, `Send at most ${MAX_CART_LINES} lines.`)),
  total: wholeNumber(0, Number.MAX_SAFE_INTEGER),
  /** The cart's. Without it, a later cart with the same lines passes for the one that was seen. */
  version: z.optional(wholeNumber(0, Number.MAX_SAFE_INTEGER)),
});

export const orderSchema = z.object({
  id: idSchema,
  lines: z.array(
    z.object({ productId: idSchema, name: z.string(), price: z.int(), quantity: z.int() }),
  ),
  couponCode: z.nullable(z.string()),
  totals: totalsSchema,
  feedback: z.nullable(z.string()),
  createdAt: z.string(),
});

export const orderQuerySchema = z.strictObject({
  ...sortingFields(['createdAt'], 'desc'),
  ...pagingFields,
});

export type Coupon = z.output<typeof couponSchema>;
export type Totals = z.output<typeof totalsSchema>;
export type Cart = z.output<typeof cartSchema>;
export type CartLine = Cart['lines'][number];
export type Checkout = z.output<typeof checkoutSchema>;
export type NewFeedback = z.output<typeof newFeedbackSchema>;
export type Order = z.output<typeof orderSchema>;
export type OrderQuery = z.output<typeof orderQuerySchema>;
