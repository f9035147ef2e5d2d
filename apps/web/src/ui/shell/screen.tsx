import { isolate } from '@state-lab/shared';
import { createContext, use, type ReactNode } from 'react';
import styles from './screen.module.css';

/** Ends the tab's title. With `null`, screens leave the title alone. */
export const SiteNameContext = createContext<string | null>('State Lab');

interface ScreenProps {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}

export function Screen({ title, actions, children }: ScreenProps): ReactNode {
  const siteName = use(SiteNameContext);
  return (
    <div className={styles.screen}>
      {siteName && <title>{`${isolate(title)} · ${siteName}`}</title>}
      <div className={styles.top}>
        <h1>{title}</h1>
        {actions}
      </div>
      {children}
    </div>
  );
}
