import { use, type ReactNode } from 'react';
import { WaitingContext } from '@/state/shop/waiting-context';
import { formatCount } from '../format';
import styles from './cart.module.css';
import { useClearOfButtons } from './use-clear-of-buttons';

export function PendingSummary({ count }: { count: number }): ReactNode {
  const isWaiting = use(WaitingContext) !== undefined;
  const waiting = `${count === 1 ? '1 change is' : `${formatCount(count)} changes are`} waiting`;
  return (
    <span
      className={styles.saving}
      aria-live={isWaiting ? 'polite' : 'off'}
      data-waiting={isWaiting}
    >
      {count > 0 && (isWaiting ? waiting : 'Saving…')}
    </span>
  );
}

/** Why the changes wait, and what the person can do about it. */
export function WaitingPanel(): ReactNode {
  const waiting = use(WaitingContext);
  const ref = useClearOfButtons(waiting !== undefined);
  if (!waiting) return null;
  const { reason, onRetry, onDiscard } = waiting;

  return (
    <div ref={ref} className={`${styles.outcome} ${styles.delay}`} data-status="short">
      <output>{`${reason} Your changes will be sent when they can be.`}</output>
      {onRetry && (
        <button type="button" onClick={onRetry}>
          Try now
        </button>
      )}
      {onDiscard && (
        <button type="button" onClick={onDiscard}>
          Discard them
        </button>
      )}
    </div>
  );
}

export function WaitingMark(): ReactNode {
  return use(WaitingContext) && <span className={styles.waiting}>Waiting</span>;
}
