import type { Coupon } from '@state-lab/shared';
import { useId, type ReactNode } from 'react';
import type { CouponDraft } from '@/state/shop/use-coupon-draft';
import { useCurrentFailure } from '@/state/hooks/use-current-failure';
import { FieldMessage } from '../controls/field-message';
import { Form } from '../controls/form';
import { Icon } from '../controls/icon';
import { describeRefusal } from '../failed-write';
import { formatMoney } from '../format';
import styles from './cart.module.css';

export function CouponForm({
  coupon,
  draft,
}: {
  coupon: Coupon | null;
  draft: CouponDraft;
}): ReactNode {
  const { text, isPending, type, apply, remove } = draft;
  const messageId = useId();
  const failure = useCurrentFailure(draft.failure);
  const errorText = draft.errorText ?? (failure && describeRefusal('the coupon', failure));

  return (
    <Form className={styles.coupon} onSubmit={apply}>
      <input
        aria-label="Coupon code"
        aria-invalid={errorText !== undefined}
        aria-describedby={errorText && messageId}
        placeholder="Coupon, such as SAVE10"
        autoComplete="off"
        value={text}
        onChange={({ target }) => type(target.value)}
      />
      <button aria-label="Apply coupon" aria-disabled={isPending}>
        Apply
      </button>
      <FieldMessage id={messageId}>{errorText}</FieldMessage>
      {coupon && (
        <p className={styles.applied}>
          <span>{`${coupon.code}: ${coupon.kind === 'percent' ? `${coupon.value}%` : formatMoney(coupon.value)} off`}</span>
          <button
            type="button"
            className="quiet"
            aria-label="Remove coupon"
            aria-disabled={isPending}
            onClick={remove}
          >
            <Icon name="close" />
          </button>
        </p>
      )}
    </Form>
  );
}
