import { use, useEffect, useRef, useSyncExternalStore, type ReactNode } from 'react';
import { NavLink, useMatch, useResolvedPath } from 'react-router';
import type { ChangeFeed } from '@/client/change-feed';
import { LeaveGuardContext } from '@/state/hooks/use-leave-guard';
import { StoresChangesContext } from '@/state/shop/waiting-context';
import { capitalize } from '../format';
import { ViewContext } from '../view-context';
import { Brand } from './brand';
import { LeavePrompt } from './leave-prompt';
import { NoticesView } from './notices-view';
import { holdStillWhilePressed, ignoreStrayClicks, ignoreStrayRepeats } from './presses';
import { rescueFocus } from './rescue-focus';
import { useScrollMemory } from './scroll-memory';
import styles from './shell.module.css';

interface ShellProps {
  feed: ChangeFeed;
  colour?: string;
  /** Stands above every screen. */
  warning?: string | undefined;
  cartCount: ReactNode;
  /** Go at the end of the header. */
  tools?: ReactNode;
  children: ReactNode;
}

/** It must fit on one line of a phone. */
const OFFLINE = 'You are offline. Cart items wait; other changes fail.';

export function Shell({
  feed,
  colour,
  warning,
  cartCount,
  tools,
  children,
}: ShellProps): ReactNode {
  const { embedded } = use(ViewContext);
  const guard = use(LeaveGuardContext);
  const storesChanges = use(StoresChangesContext);
  const status = useSyncExternalStore(feed.onStatus, feed.status);
  const isInShop = useMatch(useResolvedPath('shop').pathname) !== null;
  const shell = useRef<HTMLDivElement>(null);
  useScrollMemory(shell);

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

  // A page has one set of landmarks, so an embedded dashboard brings none.
  const [Header, Nav, Main] = embedded
    ? (['div', 'div', 'div'] as const)
    : (['header', 'nav', 'main'] as const);

  return (
    <div ref={shell} data-shell className={styles.shell} style={{ '--accent': colour }}>
      <Header className={styles.header}>
        {!embedded && <Brand />}
        <Nav className={styles.links}>
          <NavLink to="users">Users</NavLink>
          <NavLink to="shop">Shop {cartCount}</NavLink>
          <NavLink to="catalogue">Catalogue</NavLink>
          <output className={styles.feed} data-feed={status}>
            {capitalize(status)}
          </output>
        </Nav>
        {!embedded && tools}
        <output className={styles.offline}>
          {status === 'offline' && (storesChanges ? OFFLINE : 'You are offline.')}
        </output>
        {guard && <LeavePrompt guard={guard} />}
      </Header>
      <Main tabIndex={-1}>
        {warning && !embedded && <p className={styles.warning}>{warning}</p>}
        {children}
        {/* The Shop screen shows them itself, in the cart. */}
        {!isInShop && <NoticesView />}
      </Main>
    </div>
  );
}
