import type { ReactNode } from 'react';
import styles from './shell.module.css';

/** A plain link, so that it also works where there is no router. */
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
