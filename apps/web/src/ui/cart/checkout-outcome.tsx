import { use, useState, type ReactNode } from 'react';
import { isUnconfirmed, type Failure } from '@/client/failure';
import { useCurrentFailure } from '@/state/hooks/use-current-failure';
import type { Receipt } from '@/state/shop/orders';
import { GuardedOrdersContext } from '@/state/shop/orders-context';
import { IDLE, type WriteState } from '@/state/write-state';
import { reveal } from '../controls/scrolling';
import { describeFailedWrite } from '../failed-write';
import { formatMoney } from '../format';
import styles from './cart.module.css';

function adviceFor(failure: Failure, isEmpty: boolean): string {
  if (failure.code === 'cart_ordered') return 'Nothing more has been ordered.';
  if (isEmpty) return 'See whether it is in your order history.';
  if (isUnconfirmed(failure)) return 'It is safe to try again: you will not order twice.';
  if (failure.code === 'cart_changed') return 'Check the new total, then place the order again.';
  return 'Your cart has been kept.';
}

interface CheckoutOutcomeProps {
  checkout: WriteState<Receipt>;
  isEmpty: boolean;
}

/** What there is to say of the last order. */
function useLastOrder({ checkout, isEmpty }: CheckoutOutcomeProps): WriteState<Receipt> {
  const unanswered = use(GuardedOrdersContext)?.unanswered;

  // A receipt goes once the next cart has a line, whichever tab has added it.
  const orderId = checkout.status === 'succeeded' ? checkout.result.orderId : undefined;
  const [wasEmpty, setWasEmpty] = useState(true);
  const [outdatedId, setOutdatedId] = useState<number>();
  if (isEmpty !== wasEmpty) {
    setWasEmpty(isEmpty);
    if (!isEmpty) setOutdatedId(orderId);
  }
  if (orderId !== undefined && orderId === outdatedId) return IDLE;

  const isOpen =
    checkout.status === 'failed' ? isUnconfirmed(checkout.failure) : checkout.status === 'idle';
  return (isOpen && unanswered) || checkout;
}

export function CheckoutOutcome(props: CheckoutOutcomeProps): ReactNode {
  const { isEmpty } = props;
  const checkout = useLastOrder(props);
  const failure = useCurrentFailure(checkout.status === 'failed' ? checkout.failure : undefined);
  return (
    <>
      {failure && (
        <p ref={reveal} role="alert" className={styles.outcome} data-status="failed">
          {`${describeFailedWrite('your order', failure)} ${adviceFor(failure, isEmpty)}`}
        </p>
      )}
      <output
        // The cart shrinks as it empties, so the receipt is only then in its final place.
        ref={checkout.status === 'succeeded' && isEmpty ? reveal : undefined}
        className={styles.outcome}
        data-status={checkout.status}
      >
        {checkout.status === 'pending'
          ? 'Placing your order…'
          : checkout.status === 'succeeded' &&
            `Thank you! Order ${checkout.result.orderId} is confirmed, for ${formatMoney(checkout.result.total)}.`}
      </output>
    </>
  );
}
