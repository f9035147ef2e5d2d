import { isolate, type Order } from '@state-lab/shared';
import type { ReactNode } from 'react';
import { formatDate, formatMoney } from '../format';
import { FeedbackForm, type SendFeedback } from './feedback-form';
import styles from './shop.module.css';

export function OrderRowView({
  order,
  onFeedback,
}: {
  order: Order;
  onFeedback: SendFeedback;
}): ReactNode {
  const { id, lines, couponCode, totals, createdAt } = order;
  const bought = lines.map(({ name, quantity }) => `${quantity} × ${isolate(name)}`).join(', ');
  const saving =
    totals.discount > 0 ? ` · ${couponCode} saved ${formatMoney(totals.discount)}` : '';

  return (
    <li className={styles.order}>
      <p>
        <span className={styles.name}>{`Order ${id}`}</span>{' '}
        <span className="muted">{`· ${formatDate(createdAt)}`}</span>
      </p>{' '}
      <p className={`${styles.name} ${styles.price}`}>{formatMoney(totals.total)}</p>{' '}
      <p className="muted">{bought + saving}</p>
      <FeedbackForm order={order} onSend={onFeedback} />
    </li>
  );
}
