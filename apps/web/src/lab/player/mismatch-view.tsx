import { Fragment, type ReactNode } from 'react';
import type { Mismatch, Side } from '@/scenarios/driver/checks';
import { compareValues } from './compare-values';
import styles from './player.module.css';

const FOUND: Record<Side, string> = { screen: 'Shown', server: 'Stored', network: 'Sent' };

function Value({ label, json, other }: { label: string; json: string; other: string }): ReactNode {
  return (
    <p title={json}>
      <span>{`${label} `}</span>
      {compareValues(json, other).map(({ text, differs }, index) => (
        <Fragment key={index}>
          {index > 0 && <span>, </span>}
          {differs ? <mark>{text}</mark> : <span>{text}</span>}
        </Fragment>
      ))}{' '}
    </p>
  );
}

/** What a check found beside what it should have, with the differences marked. */
export function MismatchView({ mismatch }: { mismatch: Mismatch }): ReactNode {
  const { what, side, actual, expected } = mismatch;
  return (
    <div className={styles.mismatch}>
      <b>{`${what} `}</b>
      <Value label={FOUND[side]} json={actual} other={expected} />
      <Value label="Should be" json={expected} other={actual} />
    </div>
  );
}
