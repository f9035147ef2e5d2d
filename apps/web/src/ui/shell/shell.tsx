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
  /** Go at the end of the header. */
  tools?: ReactNode;
  children: ReactNode;
}

export function Shell({ feed, links, tools, children }: ShellProps): ReactNode {
  const shell = useShell();
  return (
    <div ref={shell} data-shell className={styles.shell}>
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
        {children}
        <ScreenNotices />
      </main>
    </div>
  );
}
