import type { ReactNode } from 'react';
import type { LeaveQuestion } from '@/state/hooks/use-leave-guard';
import { moveFocus } from '../controls/focus';
import styles from './profile.module.css';

export function LeavePrompt({ leave, stay }: LeaveQuestion): ReactNode {
  return (
    <div className={styles.panel} data-status="short">
      <p role="alert">You have unsaved changes. Leave without saving them?</p>
      <div className={styles.buttons}>
        <button ref={moveFocus} type="button" onClick={stay}>
          Keep editing
        </button>
        <button type="button" className="danger" onClick={leave}>
          Discard changes
        </button>
      </div>
    </div>
  );
}
