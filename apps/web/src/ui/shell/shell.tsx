import { use, type ReactNode } from 'react';
import { NavLink } from 'react-router';
import type { FeedStatus } from '@/client/change-feed';
import { capitalize } from '../format';
import { ViewContext } from '../view-context';
import { Brand } from './brand';
import styles from './shell.module.css';

interface ShellProps {
  /** Such as `/redux`. */
  basePath: string;
  colour: string;
  status: FeedStatus;
  isBaseline: boolean;
  cartCount: ReactNode;
  switcher: ReactNode;
  children: ReactNode;
}

export function Shell({
  basePath,
  colour,
  status,
  isBaseline,
  cartCount,
  switcher,
  children,
}: ShellProps): ReactNode {
  const { embedded } = use(ViewContext);
  // A page has one set of landmarks, so a pane brings none.
  const [Header, Nav, Main] = embedded
    ? (['div', 'div', 'div'] as const)
    : (['header', 'nav', 'main'] as const);

  return (
    <div className={styles.shell} style={{ '--accent': colour }}>
      <Header className={styles.header}>
        {!embedded && <Brand />}
        <Nav className={styles.links}>
          <NavLink to={`${basePath}/users`}>Users</NavLink>
          <NavLink to={`${basePath}/shop`}>Shop {cartCount}</NavLink>
          <NavLink to={`${basePath}/catalogue`}>Catalogue</NavLink>
          <output className={styles.feed} data-feed={status}>
            {capitalize(status)}
          </output>
        </Nav>
        {!embedded && switcher}
        <output className={styles.offline}>
          {status === 'offline' && 'You are offline. Changes cannot be saved.'}
        </output>
      </Header>
      <Main>
        {isBaseline && !embedded && (
          <p className={styles.warning}>
            This is the baseline. It breaks on a bad network, and is not for copying.
          </p>
        )}
        {children}
      </Main>
    </div>
  );
}
