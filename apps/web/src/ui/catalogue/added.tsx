import { isolate } from '@state-lab/shared';
import type { ReactNode } from 'react';
import styles from './added.module.css';

/** Says what a form has added, since the record itself may be on another page or out of sight. */
export function Added({ items }: { items: { name: string; to: string }[] }): ReactNode {
  return (
    <output className={styles.added}>
      {items.length > 0 &&
        `Added ${items.map(({ name, to }) => `${isolate(name)} to ${isolate(to)}`).join(', ')}.`}
    </output>
  );
}
