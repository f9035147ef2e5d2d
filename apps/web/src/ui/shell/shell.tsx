import { use, useEffect, useRef, type ReactNode } from 'react';
import type { FeedStatus } from '@/client/change-feed';
import { LeaveGuardContext } from '@/state/hooks/use-leave-guard';
import { Link } from '../controls/link';
import { capitalize } from '../format';
import { ViewContext } from '../view-context';
import { Brand } from './brand';
import { LeavePrompt } from './leave-prompt';
import { holdStillWhilePressed, ignoreStrayClicks, ignoreStrayRepeats } from './presses';
import { rescueFocus } from './rescue-focus';
import { ScrollMemory } from './scroll-memory';
import styles from './shell.module.css';

interface ShellProps {
  /** Such as `/redux`. */
  basePath: string;
  /** Such as `users`. */
  screen: string | undefined;
  colour: string;
  status: FeedStatus;
  isTextbook: boolean;
  cartCount: ReactNode;
  switcher: ReactNode;
  children: ReactNode;
}

export function Shell({
  basePath,
  screen,
  colour,
  status,
  isTextbook,
  cartCount,
  switcher,
  children,
}: ShellProps): ReactNode {
  const { embedded } = use(ViewContext);
  const guard = use(LeaveGuardContext);
  const shell = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const controller = new AbortController();
    for (const watch of [
      rescueFocus,
      ignoreStrayRepeats,
      ignoreStrayClicks,
      holdStillWhilePressed,
    ]) {
      if (shell.current) watch(shell.current, controller.signal);
    }
    return () => controller.abort();
  }, []);

  // A page has one set of landmarks, so a pane brings none.
  const [Header, Nav, Main] = embedded
    ? (['div', 'div', 'div'] as const)
    : (['header', 'nav', 'main'] as const);

  const linkTo = (name: string) => ({
    to: `${basePath}/${name}`,
    'aria-current': name === screen ? ('page' as const) : undefined,
  });

  return (
    <div ref={shell} data-shell className={styles.shell} style={{ '--accent': colour }}>
      <Header className={styles.header}>
        {!embedded && <Brand />}
        <Nav className={styles.links}>
          <Link {...linkTo('users')}>Users</Link>
          <Link {...linkTo('shop')}>Shop {cartCount}</Link>
          <Link {...linkTo('catalogue')}>Catalogue</Link>
          <output className={styles.feed} data-feed={status}>
            {capitalize(status)}
          </output>
        </Nav>
        {!embedded && switcher}
        <output className={styles.offline}>
          {status === 'offline' && 'You are offline. Changes cannot be saved.'}
        </output>
        {guard && <LeavePrompt guard={guard} />}
      </Header>
      <Main tabIndex={-1}>
        {isTextbook && !embedded && (
          <p className={styles.warning}>
            This is a textbook version. It has the bugs that its library leaves to you.
          </p>
        )}
        {children}
      </Main>
      <ScrollMemory shell={shell} />
    </div>
  );
}
