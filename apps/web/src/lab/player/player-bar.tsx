import type { ReactNode } from 'react';
import { hrefOf } from '@/dashboard/addresses';
import type { Scenario } from '@/scenarios/scenario';
import { takeLostFocus } from '@/ui/controls/focus';
import styles from './player.module.css';
import { isFinished } from './run';
import type { Player } from './use-player';

interface PlayerBarProps {
  scenario: Scenario;
  player: Player;
  /** While a tool is open, there is room only for the step at hand. */
  isBrief: boolean;
  onShowFix: () => void;
  onCloseTool: () => void;
}

export function PlayerBar({
  scenario,
  player,
  isBrief,
  onShowFix,
  onCloseTool,
}: PlayerBarProps): ReactNode {
  const { run, mode, setMode } = player;
  const isOver = run !== undefined && isFinished(run);
  const canStart = mode === 'paused' && !isOver;
  const isPlaying = mode === 'playing' || mode === 'all';

  return (
    <section className={`card ${styles.bar}`} aria-label="Scenario" data-brief={isBrief}>
      <div className={styles.story}>
        <h2>{scenario.title}</h2>
        <p className="muted">{scenario.why}</p>
        <div className={styles.controls}>
          <button
            // Each step hands the focus back to where it was. Without this, it would stay in a pane.
            ref={takeLostFocus}
            type="button"
            className="primary"
            aria-disabled={isOver}
            onClick={() => !isOver && setMode(isPlaying ? 'paused' : 'playing')}
          >
            {isPlaying ? 'Pause' : 'Play'}
          </button>
          <button
            type="button"
            aria-disabled={!canStart}
            onClick={() => canStart && setMode('stepping')}
          >
            Step
          </button>
          <button type="button" onClick={player.restart}>
            Restart
          </button>
          <button type="button" onClick={() => player.pick(undefined)}>
            Close
          </button>
        </div>
      </div>
      <ol className={styles.captions}>
        {run?.outline.map(({ caption, expectation }, index) => (
          <li
            key={index}
            aria-current={index === run.stepsDone ? 'step' : undefined}
            data-done={index < run.stepsDone}
          >
            <div>
              <span>{caption}</span>{' '}
              {expectation && <small>{`Should follow: ${expectation}`}</small>}
            </div>
          </li>
        ))}
      </ol>
      <div className={styles.next}>
        {/* One button for both, so that it keeps the focus when the tool closes. */}
        <button
          type="button"
          className={isOver ? 'primary' : undefined}
          onClick={isBrief ? onCloseTool : onShowFix}
        >
          <span>{isBrief ? 'Back to the race and the fix' : 'Take the fix'}</span>
          {!isBrief && <span aria-hidden>↓</span>}
        </button>
        {!isBrief && <a href={hrefOf('/')}>Pick another bug</a>}
      </div>
    </section>
  );
}
