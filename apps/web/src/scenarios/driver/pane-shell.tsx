import type { ReactNode } from 'react';
import type { DashboardShellProps } from '@/dashboard/page-shell';
import { FeedStatus } from '@/ui/shell/feed-status';
import { LeavePrompt } from '@/ui/shell/leave-prompt';
import { ScreenNotices } from '@/ui/shell/notices-view';
import { SiteNameContext } from '@/ui/shell/screen';
import styles from '@/ui/shell/shell.module.css';
import { useShell } from '@/ui/shell/use-shell';

/** The shell of a dashboard that shares its page, which has its own landmarks and title. */
export function PaneShell({ feed, links, current, children }: DashboardShellProps): ReactNode {
  const shell = useShell();
  return (
    <div ref={shell} data-shell className={styles.shell} style={{ '--accent': current.colour }}>
      <div className={styles.header}>
        <div className={styles.links}>
          {links}
          <FeedStatus feed={feed} />
        </div>
        <LeavePrompt />
      </div>
      <div tabIndex={-1}>
        <SiteNameContext value={null}>{children}</SiteNameContext>
        <ScreenNotices />
      </div>
    </div>
  );
}
