import type { ReactNode } from 'react';
import { hrefOf, IS_MOCKED } from '../addresses';
import styles from './shell.module.css';

/** A plain link: the home page is outside any dashboard's history. */
export function Brand(): ReactNode {
  return (
    <a className={styles.brand} href={hrefOf('/')}>
      <img src={`${import.meta.env.BASE_URL}icon.svg`} alt="" width="26" height="26" />
      State Lab
      {IS_MOCKED && (
        <small title="There is no server. The data lasts until you reload.">Mock data</small>
      )}
    </a>
  );
}
