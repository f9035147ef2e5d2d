import { isolate } from '@state-lab/shared';
import type { ReactNode } from 'react';
import { moveFocus } from '../controls/focus';
import styles from './coupon-question.module.css';

interface CouponQuestionProps {
  code: string;
  onApply: () => void;
  onOrder: () => void;
}

/** It asks, and does not apply the code by itself, since an order is for the total on screen. */
export function CouponQuestion({ code, onApply, onOrder }: CouponQuestionProps): ReactNode {
  return (
    <div className={styles.question}>
      <p role="alert">{`“${isolate(code)}” has not been applied, so nothing has been ordered yet.`}</p>
      <button ref={moveFocus} type="button" onClick={onApply}>
        Apply it
      </button>
      <button type="button" onClick={onOrder}>
        Order without it
      </button>
    </div>
  );
}
