import type { CartLine, Checkout, Coupon, Totals } from './schemas';

/** The one pricing rule. The server charges by it, and the web app shows pending totals by it. */
export function priceCart(lines: CartLine[], coupon: Coupon | null): Totals {
  const subtotal = lines.reduce((sum, { product, quantity }) => sum + product.price * quantity, 0);
  const discount = coupon ? Math.min(discountOn(subtotal, coupon), subtotal) : 0;
  return { subtotal, discount, total: subtotal - discount };
}

function discountOn(subtotal: number, { kind, value, minimum }: Coupon): number {
  if (subtotal < minimum) return 0;
  // Rounds half up. The largest possible cart keeps this product an exact integer.
  return kind === 'percent' ? Math.floor((subtotal * value + 50) / 100) : value;
}

export function toCheckout(lines: CartLine[], coupon: Coupon | null): Checkout {
  return {
    lines: lines.map(({ product, quantity }) => ({
      productId: product.id,
      quantity,
      price: product.price,
    })),
    total: priceCart(lines, coupon).total,
  };
}
