import type { ReactNode } from 'react';
import styles from './message.module.css';

interface MessageProps {
  title: string;
  role?: 'alert';
  children?: ReactNode;
  action?: ReactNode;
}

/** Stands where content would be: nothing found, nothing loaded, or nothing at this address. */
export function Message({ title, role, children, action }: MessageProps): ReactNode {
  return (
    <div className={styles.message} role={role}>
      <span className={styles.mark} aria-hidden>
        {role ? '!' : '∅'}
      </span>
      <p className={styles.title}>{title}</p>
      {children && <p className="muted">{children}</p>}
      {action}
    </div>
  );
}
