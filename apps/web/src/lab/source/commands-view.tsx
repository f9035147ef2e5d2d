import type { ReactNode } from 'react';
import { CopyButton } from './copy-button';
import styles from './source.module.css';

interface CommandsViewProps {
  what: string;
  text: string;
  /** Says what they do, and where to run them. */
  children: ReactNode;
}

export function CommandsView({ what, text, children }: CommandsViewProps): ReactNode {
  return (
    <>
      <div className={styles.heading}>
        <p>{children}</p>
        <CopyButton what={what} text={text} />
      </div>
      <pre className={styles.commands}>{text}</pre>
    </>
  );
}
