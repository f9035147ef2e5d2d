import { MAX_PRICE, newProductSchema, type NewProduct, type Product } from '@state-lab/shared';
import { checkForm, type Checked } from '../form-check';
import { readCount, readPrice, tidy } from '../typed-input';

/** Every field that is typed. The category is chosen. */
export type ProductDraft = Record<Exclude<keyof NewProduct, 'categoryId'>, string>;

export const toProductDraft = ({ name, price, stock }: Product): ProductDraft => ({
  name,
  price: (price / 100).toFixed(2),
  stock: String(stock),
});

export function checkProduct(draft: ProductDraft, categoryId: number): Checked<NewProduct> {
  const price = readPrice(draft.price);
  // The schema's own message would give the limit in cents.
  const tooHigh = { errorText: `Enter at most $${(MAX_PRICE / 100).toLocaleString('en')}.` };
  return checkForm(newProductSchema, {
    name: { value: tidy(draft.name) },
    categoryId: { value: categoryId },
    price: (price.value ?? 0) > MAX_PRICE ? tooHigh : price,
    stock: readCount(draft.stock),
  });
}
