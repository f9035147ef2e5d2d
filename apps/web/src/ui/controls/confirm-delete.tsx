import { isolate } from '@state-lab/shared';
import { useRef, useState, type FocusEvent, type ReactNode } from 'react';
import styles from './confirm-delete.module.css';
import { moveFocus } from './focus';
import { Icon } from './icon';

interface ConfirmDeleteProps {
  name: string;
  isDeleting?: boolean;
  /** What else the deletion does. */
  consequence?: string;
  onConfirm: () => void;
}

/** Asks in place, over the nearest positioned ancestor. */
export function ConfirmDelete({
  name,
  isDeleting = false,
  consequence,
  onConfirm,
}: ConfirmDeleteProps): ReactNode {
  const [isAsking, setAsking] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);

  function cancel(): void {
    setAsking(false);
    moveFocus(opener.current);
  }

  function confirm(): void {
    setAsking(false);
    onConfirm();
  }

  // Otherwise the focus would be on a control that the question covers.
  function closeIfInTheWay({ currentTarget, relatedTarget }: FocusEvent<HTMLElement>): void {
    const isInRow = currentTarget.offsetParent?.contains(relatedTarget);
    if (isInRow && !currentTarget.contains(relatedTarget)) setAsking(false);
  }

  const cancelOnEscape = ({ key }: { key: string }) => key === 'Escape' && cancel();

  return (
    <>
      <button
        ref={opener}
        type="button"
        className="quiet"
        aria-label={`Delete ${name}`}
        disabled={isDeleting}
        onClick={() => setAsking(true)}
      >
        <Icon name="trash" />
      </button>
      {isAsking && (
        <span className={styles.question} onBlur={closeIfInTheWay}>
          <span>{`Delete ${isolate(name)}? ${consequence ?? ''}`}</span>
          <span className={styles.answers}>
            <button
              ref={moveFocus}
              type="button"
              className="danger"
              onClick={confirm}
              onKeyDown={cancelOnEscape}
            >
              Confirm delete
            </button>
            <button type="button" onClick={cancel} onKeyDown={cancelOnEscape}>
              Keep
            </button>
          </span>
        </span>
      )}
      {isDeleting && <span className={styles.progress}>Deleting…</span>}
    </>
  );
}
