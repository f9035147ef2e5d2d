import type { MouseEvent, ReactNode } from 'react';
import type { LeaveQuestion } from '@/state/hooks/use-leave-guard';
import { focusContainerOf, moveFocus } from '../controls/focus';
import styles from './profile.module.css';

export function LeavePrompt({
  leave,
  stay,
  isSaving,
}: LeaveQuestion & { isSaving: boolean }): ReactNode {
  function keepEditing({ currentTarget }: MouseEvent): void {
    focusContainerOf(currentTarget);
    stay();
  }
  return (
    <div className={styles.panel} data-status="short">
      <p role="alert">
        {isSaving
          ? 'Your changes are still being saved. If you leave and that fails, they are lost.'
          : 'You have unsaved changes. Leave without saving them?'}
      </p>
      <div className={styles.buttons}>
        <button ref={moveFocus} type="button" onClick={keepEditing}>
          Keep editing
        </button>
        <button type="button" className="danger" onClick={leave}>
          {isSaving ? 'Leave anyway' : 'Discard changes'}
        </button>
      </div>
    </div>
  );
}
