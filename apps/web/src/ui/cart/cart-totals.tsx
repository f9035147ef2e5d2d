import type { Coupon, Totals } from '@state-lab/shared';
import type { ReactNode } from 'react';
import { formatMoney } from '../format';
import styles from './cart.module.css';

export function CartTotalsView({ subtotal, discount, total }: Totals): ReactNode {
  return (
    <dl className={styles.totals}>
      <dt>Subtotal</dt>
      <dd>{formatMoney(subtotal)}</dd>
      <dt>Discount</dt>
      <dd>{(discount > 0 ? '−' : '') + formatMoney(discount)}</dd>
      <dt>Total</dt>
      <dd>{formatMoney(total)}</dd>
    </dl>
  );
}

export function CouponShortfall({
  subtotal,
  coupon,
}: {
  subtotal: number;
  coupon: Coupon | null;
}): ReactNode {
  const missing = (coupon?.minimum ?? 0) - subtotal;
  // Scenario: coupon-minimum
  return (
    coupon &&
    missing > 0 && (
      <output className={styles.outcome} data-status="short">
        {`Add ${formatMoney(missing)} more to reach the ${formatMoney(coupon.minimum)} minimum for ${coupon.code}.`}
      </output>
    )
  );
}
