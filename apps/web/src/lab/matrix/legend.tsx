import type { ReactNode } from 'react';
import { LEGEND, VERDICTS } from './matrix';
import styles from './matrix.module.css';

export function Legend(): ReactNode {
  return (
    <>
      <p className="muted">
        <b>Pick a cell to watch it happen.</b> It says how the textbook version fares, and whether a
        small fix ends that or it takes hardening. The rows are grouped by cause.
      </p>
      <ul className={`muted ${styles.legend}`} aria-label="What a cell says">
        {Object.entries(LEGEND).map(([outcome, meaning]) => (
          <li key={outcome}>
            <b>{`${VERDICTS[outcome]}:`}</b> {meaning}
          </li>
        ))}
      </ul>
    </>
  );
}
