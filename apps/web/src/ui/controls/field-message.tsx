import type { ReactNode } from 'react';
import styles from './field-message.module.css';

/** What is wrong, where it happened. Renders nothing when nothing is. */
export function FieldMessage({ id, children }: { id?: string; children: ReactNode }): ReactNode {
  return (
    children && (
      <p id={id} role="alert" className={styles.message}>
        {children}
      </p>
    )
  );
}
