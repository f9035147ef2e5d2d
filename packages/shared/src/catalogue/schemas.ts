import * as z from 'zod/mini';
import { fromDigits, idSchema, text, wholeNumber } from '../records/fields';
import { pagingFields, searchField, sortingFields } from '../records/list';

export const MAX_PRICE = 100_000_000;

export const nameSchema = text({ max: 100 });

export const categorySchema = z.object({
  id: idSchema,
  parentId: z.nullable(idSchema),
  name: nameSchema,
});

export const newCategorySchema = z.strictObject({ parentId: idSchema, name: nameSchema });

const productFields = {
  name: nameSchema,
  categoryId: idSchema,
  /** In cents. */
  price: wholeNumber(0, MAX_PRICE),
  stock: wholeNumber(0, 1_000_000),
};

export const newProductSchema = z.strictObject(productFields);
export const productPatchSchema = z.partial(newProductSchema);
export const productSchema = z.object({ id: idSchema, ...productFields, version: z.int() });

export const productQuerySchema = z.strictObject({
  q: searchField,
  categoryId: z.optional(fromDigits(idSchema)),
  ...sortingFields(['name', 'price', 'stock']),
  ...pagingFields,
});

export type Category = z.output<typeof categorySchema>;
export type NewCategory = z.output<typeof newCategorySchema>;
export type Product = z.output<typeof productSchema>;
export type NewProduct = z.output<typeof newProductSchema>;
export type ProductPatch = z.output<typeof productPatchSchema>;
export type ProductQuery = z.output<typeof productQuerySchema>;
