import type { ReactNode } from 'react';
import { LEGEND, VERDICTS } from './matrix';
import styles from './matrix.module.css';

export function Legend(): ReactNode {
  return (
    <ul className={`muted ${styles.legend}`} aria-label="What a cell says">
      {Object.entries(LEGEND).map(([outcome, meaning]) => (
        <li key={outcome}>
          <b>{`${VERDICTS[outcome]}:`}</b> {meaning}
        </li>
      ))}
    </ul>
  );
}
