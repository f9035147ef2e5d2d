import type { ReactNode } from 'react';
import { hrefOf } from '@/dashboard/addresses';
import { Brand } from '@/ui/shell/brand';
import styles from './page-frame.module.css';

/** The frame of the pages that are read, and not driven. */
export function PageFrame({
  isWide = false,
  children,
}: {
  isWide?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={styles.page} data-wide={isWide}>
      <header className={styles.header}>
        <Brand />
        <nav>
          <a className="button quiet" href={hrefOf('/tour')}>
            Tour
          </a>
          <a className="button quiet" href={hrefOf('/compare')}>
            Free play
          </a>
          <a className="button quiet" href={hrefOf('/scorecard')}>
            Scorecard
          </a>
        </nav>
      </header>
      <main className={styles.main}>{children}</main>
    </div>
  );
}
