import { useState, type ReactNode } from 'react';
import type { Run } from '../player/run';
import { Switch } from '../switch';
import { RacePicture } from './race-picture';
import styles from './race.module.css';
import { toTimeline } from './timeline';

/** What really happened in this run, pane by pane. */
export function Race({ run }: { run: Run }): ReactNode {
  const [everyRead, setEveryRead] = useState<'on' | 'off'>('off');
  return (
    <section className={styles.race} aria-label="The race">
      <div className={styles.panes}>
        {run.scripts.map(
          ({
            pane: {
              implementation: { id, name, colour },
            },
            recording,
          }) => (
            <div key={id} className={`card ${styles.pane}`} style={{ '--accent': colour }}>
              <h2>{`What happened in ${name}`}</h2>
              <RacePicture
                name={name}
                timeline={toTimeline(recording.happenings(), run.defeats[id], everyRead === 'on')}
              />
            </div>
          ),
        )}
      </div>
      <p className="muted">
        Drawn from this run, with time running down. A solid line is a request, and a dashed one its
        answer. Orange was overtaken, and ✕ never got there.
      </p>
      <Switch
        label="Also draw the routine reads between writes"
        value={everyRead}
        onChange={setEveryRead}
      />
    </section>
  );
}
