import type { ReactNode } from 'react';
import { implementations } from '@/dashboard/implementations';
import { Brand } from '@/ui/shell/brand';
import styles from './compare-page.module.css';
import { Pane } from './pane';

export function ComparePage(): ReactNode {
  return (
    <div className={styles.page}>
      <header className={styles.header}>
        <Brand />
        <h1>One dashboard, written three ways. Each pane has its own copy of the data.</h1>
      </header>
      <main className={styles.panes}>
        {implementations.map((implementation) => (
          <Pane key={implementation.id} implementation={implementation} />
        ))}
      </main>
    </div>
  );
}
