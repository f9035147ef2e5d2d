import { priceCart, type CartLine, type Coupon } from '@state-lab/shared';
import type { ReactNode } from 'react';
import { formatMoney } from '../format';
import { useRenderCount } from '../view-context';
import styles from './cart.module.css';

/**
 * Computed on each render, so the totals cannot disagree with the lines.
 * Scenario: buy, coupon-minimum
 */
export function CartTotals({
  lines,
  coupon,
}: {
  lines: CartLine[];
  coupon: Coupon | null;
}): ReactNode {
  useRenderCount('CartTotals');
  const { subtotal, discount, total } = priceCart(lines, coupon);

  return (
    <>
      {coupon && subtotal < coupon.minimum && (
        <output className={styles.outcome} data-status="short">
          Add {formatMoney(coupon.minimum - subtotal)} more to reach the{' '}
          {formatMoney(coupon.minimum)} minimum for {coupon.code}.
        </output>
      )}
      <dl className={styles.totals}>
        <dt>Subtotal</dt>
        <dd>{formatMoney(subtotal)}</dd>
        <dt>Discount</dt>
        <dd>
          {discount > 0 && '−'}
          {formatMoney(discount)}
        </dd>
        <dt>Total</dt>
        <dd>{formatMoney(total)}</dd>
      </dl>
    </>
  );
}
