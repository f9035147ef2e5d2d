import { couponCodeSchema, type Coupon } from '@state-lab/shared';
import { useId, useState, type ReactNode } from 'react';
import type { Failure } from '@/client/failure';
import { useDraftGuard } from '@/state/hooks/use-leave-guard';
import type { WriteState } from '@/state/write-state';
import { FieldMessage } from '../controls/field-message';
import { Form } from '../controls/form';
import { Icon } from '../controls/icon';
import { describeRefusal } from '../failed-write';
import { formatMoney } from '../format';
import styles from './cart.module.css';

interface CouponFormProps {
  coupon: Coupon | null;
  write: WriteState<unknown>;
  onChange: (code: string | null) => void;
}

export function CouponForm({ coupon, write, onChange }: CouponFormProps): ReactNode {
  const [draft, setDraft] = useState<{ text: string; isSubmitted: boolean; typedOver?: Failure }>();
  const messageId = useId();
  const code = couponCodeSchema.safeParse(draft?.text ?? '');
  const isPending = write.status === 'pending';
  const failure = write.status === 'failed' ? write.failure : undefined;
  useDraftGuard(draft?.isSubmitted === false && code.success);

  // Once the typed code is on the cart, the box is free for another.
  if (draft?.isSubmitted && coupon && code.data === coupon.code) setDraft(undefined);

  function apply(): void {
    if (isPending) return;
    setDraft({ text: draft?.text ?? '', isSubmitted: true });
    if (code.success) onChange(code.data);
  }

  function remove(): void {
    if (isPending) return;
    setDraft(undefined);
    onChange(null);
  }

  function describeError(): string | undefined {
    if (draft?.isSubmitted && code.error) return code.error.issues[0]?.message;
    // Typing clears a failure that was on show, but not one that comes later.
    // Scenario: typed-over-failure
    return failure && failure !== draft?.typedOver
      ? describeRefusal('the coupon', failure)
      : undefined;
  }
  const errorText = describeError();

  return (
    <Form className={styles.coupon} onSubmit={apply}>
      <input
        aria-label="Coupon code"
        aria-invalid={errorText !== undefined}
        aria-describedby={errorText && messageId}
        placeholder="Coupon, such as SAVE10"
        autoComplete="off"
        value={draft?.text ?? ''}
        onChange={({ target }) =>
          setDraft({ text: target.value, isSubmitted: false, typedOver: failure })
        }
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
