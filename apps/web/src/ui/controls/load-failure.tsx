import type { ReactNode } from 'react';
import type { Failure } from '@/client/failure';
import styles from './load-failure.module.css';
import { Message } from './message';

interface LoadFailureProps {
  what: string;
  failure: Pick<Failure, 'detail'>;
  onRetry: () => void;
}

/** In place of content that never arrived. */
export function LoadFailure({ what, failure, onRetry }: LoadFailureProps): ReactNode {
  return (
    <Message
      role="alert"
      title={`Could not load ${what}`}
      action={
        <button type="button" onClick={onRetry}>
          Retry
        </button>
      }
    >
      {failure.detail}
    </Message>
  );
}

/** Beside content that is still on show, but may be out of date. */
export function RefreshFailure({ what, failure, onRetry }: LoadFailureProps): ReactNode {
  return (
    <div role="alert" className={styles.bar}>
      <span>{`Could not refresh ${what}. ${failure.detail}`}</span>
      <button type="button" onClick={onRetry}>
        Retry
      </button>
    </div>
  );
}
