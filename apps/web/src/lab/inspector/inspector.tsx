import { useState, type ReactNode } from 'react';
import { formatCount } from '@/ui/format';
import type { Pane } from '../panes/pane';
import { useClock } from '../use-clock';
import styles from './inspector.module.css';
import { StateTree } from './state-tree';
import { timeAxis, Waterfall } from './waterfall';

const VIEWS = ['Requests', 'State', 'Log'] as const;

export function Inspector({ pane, all }: { pane: Pane; all: Pane[] }): ReactNode {
  const [view, setView] = useState<(typeof VIEWS)[number]>('Requests');
  const now = useClock();
  const { network } = pane.sandbox;
  const { requests, bytes } = network.totals();
  const { renders, state, events } = pane.probe.read();

  function content(): ReactNode {
    if (view === 'Requests') {
      return (
        <Waterfall
          requests={network.requests()}
          axis={timeAxis(
            all.flatMap(({ sandbox }) => sandbox.network.requests()),
            now,
          )}
        />
      );
    }
    if (!state) {
      return (
        <p className="muted">
          This implementation keeps its state inside its components, and reports none.
        </p>
      );
    }
    if (view === 'State') return <StateTree branch={state} />;
    return (
      <ol className={styles.events}>
        {events.map(({ id, name, changes }) => (
          <li key={id}>
            <b>{name}</b>
            {changes.map((change) => (
              <p key={change}>{change}</p>
            ))}
          </li>
        ))}
      </ol>
    );
  }

  return (
    <fieldset className={styles.inspector} aria-label="Inspector">
      <p className={styles.counts}>
        <span>
          <b>{formatCount(requests)}</b> requests
        </span>{' '}
        <span>
          <b>{(bytes / 1000).toFixed(1)}</b> kB
        </span>{' '}
        <span>
          <b>{formatCount(renders)}</b> renders
        </span>
      </p>
      <div className={styles.views}>
        {VIEWS.map((each) => (
          <button
            key={each}
            type="button"
            className="quiet"
            aria-pressed={each === view}
            onClick={() => setView(each)}
          >
            {each}
          </button>
        ))}
      </div>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so the keyboard must reach it */}
      <div className={styles.content} tabIndex={0}>
        {content()}
      </div>
    </fieldset>
  );
}
