import { useState, type ReactNode } from 'react';
import { endedAt, toneOf, wordsFor, type Ending } from '../player/ending';
import { MismatchView } from '../player/mismatch-view';
import type { Run } from '../player/run';
import { Switch } from '../switch';
import { RacePicture } from './race-picture';
import styles from './race.module.css';
import { toStory } from './story';
import { toTimeline } from './timeline';

function EndingMarker({ ending }: { ending: Ending }): ReactNode {
  const tone = toneOf(ending.result);
  return (
    <div className={styles.ending} data-status={tone}>
      <b>{`${tone === 'failed' ? '✗ The check fails' : 'It stops'} here: ${wordsFor(ending.result)}. `}</b>
      {'mismatch' in ending ? <MismatchView mismatch={ending.mismatch} /> : <p>{ending.reason}</p>}
    </div>
  );
}

/** What really happened in this run, pane by pane. */
export function Race({ run }: { run: Run }): ReactNode {
  const [everyRead, setEveryRead] = useState<'on' | 'off'>('off');
  return (
    <section className={styles.race} aria-label="The race">
      <div className={styles.panes}>
        {run.scripts.map(({ pane, recording }) => {
          const { id, name, colour } = pane.implementation;
          const ending = run.endings[id];
          const story = toStory(recording.happenings(), everyRead === 'on');
          return (
            <div key={id} className={`card ${styles.pane}`} style={{ '--accent': colour }}>
              <h2>{`What happened in ${name}`}</h2>
              <RacePicture
                name={name}
                timeline={toTimeline(story, ending && endedAt(ending))}
                ending={ending && <EndingMarker ending={ending} />}
              />
            </div>
          );
        })}
      </div>
      <p className="muted">
        Drawn from this run, with time running down. A solid line is a request, and a dashed one its
        answer. Orange was overtaken. ✕ never got there: the scenario failed it, lost it or answered
        in the server’s place, or the page gave it up.
      </p>
      <Switch
        label="Also draw the routine reads between writes"
        value={everyRead}
        onChange={setEveryRead}
      />
    </section>
  );
}
