import type { ReactNode } from 'react';
import type { Registration } from '@/dashboard/implementations';
import { capitalize } from '@/ui/format';
import { FAULTS, LEGEND } from '../matrix/matrix';
import { toneOf, wordsFor } from './ending';
import { MismatchView } from './mismatch-view';
import styles from './player.module.css';
import { isFinished, resultOf, type Run } from './run';

interface VerdictNoteProps {
  run: Run;
  implementation: Registration;
  onShowGuard: () => void;
  onStartAgain: () => void;
}

function headline(run: Run, id: string): string {
  const ending = run.endings[id];
  if (!ending) {
    if (isFinished(run)) return '✓ Passed';
    return run.stepsDone === 0 ? 'Press Play' : 'Nothing wrong so far';
  }
  const [words, step] = [wordsFor(ending.result), ending.step + 1];
  if (FAULTS.includes(ending.result)) return `✗ Failed at step ${step}: ${words}`;
  return capitalize('mismatch' in ending ? `${words}, at step ${step}` : words);
}

export function VerdictNote({
  run,
  implementation: { id, name, textbookOf },
  onShowGuard,
  onStartAgain,
}: VerdictNoteProps): ReactNode {
  const ending = run.endings[id];
  const [action, onClick] =
    ending?.result === 'could-not-run'
      ? ['Start again', onStartAgain]
      : [textbookOf ? 'See its code' : 'See its guard', onShowGuard];

  return (
    <div className={styles.verdict} data-status={toneOf(resultOf(run, id))}>
      <output>{headline(run, id)}</output>
      <button type="button" aria-label={`${action}: ${name}`} onClick={onClick}>
        {action}
      </button>
      {ending && <p>{'reason' in ending ? ending.reason : LEGEND[ending.result]}</p>}
      {ending && 'mismatch' in ending && <MismatchView mismatch={ending.mismatch} />}
    </div>
  );
}
