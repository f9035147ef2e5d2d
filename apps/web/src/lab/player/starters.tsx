import type { ReactNode } from 'react';
import styles from './player.module.css';

const STARTERS = {
  'stale-search': 'A slow search lands last',
  'rapid-quantity': 'Quick clicks overtake each other',
  'double-checkout': 'An order’s answer is lost',
};

export function Starters({ onPlay }: { onPlay: (scenarioId: string) => void }): ReactNode {
  return (
    <div className={styles.starters}>
      <p>
        <b>One dashboard, written three ways.</b>{' '}
        <span className="muted">Watch a race break the usual way:</span>
      </p>
      {Object.entries(STARTERS).map(([id, label]) => (
        <button key={id} type="button" onClick={() => onPlay(id)}>
          <span aria-hidden>▶</span>
          {label}
        </button>
      ))}
    </div>
  );
}
