import type { ReactNode } from 'react';
import styles from './shell.module.css';

/** A plain link: the home page is outside any dashboard's history. */
export function Brand(): ReactNode {
  return (
    <a className={styles.brand} href={import.meta.env.BASE_URL}>
      <img src={`${import.meta.env.BASE_URL}icon.svg`} alt="" width="26" height="26" />
      State Lab
      {import.meta.env.MODE === 'mock' && (
        <small title="There is no server. The data lasts until you reload.">Mock data</small>
      )}
    </a>
  );
}
