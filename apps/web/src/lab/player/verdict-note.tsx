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

const MAX_LENGTH = 120;

const WORDS: Record<string, string> = { true: 'yes', false: 'no', '{}': 'none', '[]': 'none' };

/** Leaves out the braces and quotes of JSON. */
const inWords = (json: string): string =>
  WORDS[json] ?? shorten(json.replace(/["{}[\]]/g, '').replace(/([:,])(?! )/g, '$1 '), MAX_LENGTH);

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
          <b>{defeat.what}</b>
          <p title={defeat.actual}>
            {defeat.what.includes('server') ? 'Stored' : 'Shown'}{' '}
            <strong>{inWords(defeat.actual)}</strong>
          </p>
          <p title={defeat.expected}>
            Should be <strong>{inWords(defeat.expected)}</strong>
          </p>
        </div>
      )}
    </div>
  );
}
