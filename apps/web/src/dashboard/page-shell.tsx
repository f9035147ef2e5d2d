import type { ReactNode } from 'react';
import { Shell, type ShellProps } from '@/ui/shell/shell';
import type { Registration } from './implementations';
import styles from './page-shell.module.css';
import { SourceLink } from './source-link';
import { Switcher } from './switcher';

export interface DashboardShellProps extends Omit<ShellProps, 'tools'> {
  current: Registration;
}

/** The shell of a dashboard that fills the page. */
export function PageShell({ current, children, ...props }: DashboardShellProps): ReactNode {
  const tools = (
    <>
      <SourceLink current={current} />
      <Switcher current={current} />
    </>
  );
  return (
    <div style={{ '--accent': current.colour }}>
      <Shell {...props} tools={tools}>
        {current.textbookOf && (
          <p className={styles.warning}>
            This is a textbook version. It has the bugs that its library leaves to you.
          </p>
        )}
        {children}
      </Shell>
    </div>
  );
}
