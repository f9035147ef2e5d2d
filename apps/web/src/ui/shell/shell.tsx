import type { ReactNode } from 'react';
import type { ChangeFeed } from '@/client/change-feed';
import { Brand } from './brand';
import { FeedStatus } from './feed-status';
import { LeavePrompt } from './leave-prompt';
import { ScreenNotices } from './notices-view';
import styles from './shell.module.css';
import { useShell } from './use-shell';

export interface ShellProps {
  feed: ChangeFeed;
  links: ReactNode;
  colour?: string;
  /** Stands above every screen. */
  warning?: string | undefined;
  /** Go at the end of the header. */
  tools?: ReactNode;
  children: ReactNode;
}

export function Shell({ feed, links, colour, warning, tools, children }: ShellProps): ReactNode {
  const shell = useShell();
  return (
    <div ref={shell} data-shell className={styles.shell} style={{ '--accent': colour }}>
      <header className={styles.header}>
        <Brand />
        <nav className={styles.links}>
          {links}
          <FeedStatus feed={feed} />
        </nav>
        {tools}
        <LeavePrompt />
      </header>
      <main tabIndex={-1}>
        {warning && <p className={styles.warning}>{warning}</p>}
        {children}
        <ScreenNotices />
      </main>
    </div>
  );
}
