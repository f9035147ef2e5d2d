import type { ReactNode } from 'react';
import styles from './shell.module.css';

/** A plain link: the lab is a page of its own, outside any dashboard's router. */
export function Brand(): ReactNode {
  return (
    <a className={styles.brand} href="/">
      <img src="/icon.svg" alt="" width="26" height="26" />
      State Lab
    </a>
  );
}
