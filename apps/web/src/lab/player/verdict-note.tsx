import type { ReactNode } from 'react';
import { shorten } from '../shorten';
import styles from './player.module.css';
import { isFinished, type Run } from './run';

interface VerdictNoteProps {
  run: Run;
  id: string;
  name: string;
  linkText: string;
  onShowGuard: () => void;
}

const MAX_LENGTH = 90;

export function VerdictNote({ run, id, name, linkText, onShowGuard }: VerdictNoteProps): ReactNode {
  const defeat = run.defeats[id];
  const hasPassed = !defeat && isFinished(run);

  function describeVerdict(): string {
    if (defeat) return `✗ Failed at step ${defeat.step + 1}`;
    if (hasPassed) return '✓ Passed';
    return run.stepsDone === 0 ? 'Press Play' : 'Nothing wrong so far';
  }

  return (
    <div
      className={styles.verdict}
      data-status={defeat ? 'failed' : hasPassed ? 'done' : undefined}
    >
      <output>{describeVerdict()}</output>
      <button type="button" aria-label={`${linkText}: ${name}`} onClick={onShowGuard}>
        {linkText}
      </button>
      {defeat && (
        <div className={styles.mismatch}>
          <p>
            <b>{defeat.what}</b>
          </p>
          <p title={defeat.expected}>
            Expected <code>{shorten(defeat.expected, MAX_LENGTH)}</code>
          </p>
          <p title={defeat.actual}>
            Actual <code>{shorten(defeat.actual, MAX_LENGTH)}</code>
          </p>
        </div>
      )}
    </div>
  );
}
