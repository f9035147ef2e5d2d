import type { ReactNode } from 'react';
import styles from './shell.module.css';

/** Hangs under the header, with its buttons as children. */
export function HeaderAlert({ text, children }: { text: string; children: ReactNode }): ReactNode {
  return (
    <div className={styles.alert}>
      <p role="alert">{text}</p>
      {children}
    </div>
  );
}
