import { useEffect, useRef, type ReactNode } from 'react';
import { hrefOf } from '@/dashboard/addresses';
import type { Registration } from '@/dashboard/implementations';
import { dataOf, type RequestState } from '@/state/request';
import { LoadFailure } from '@/ui/controls/load-failure';
import { Message } from '@/ui/controls/message';
import { scrollerOf } from '@/ui/controls/scrolling';
import type { Pane } from './pane';
import styles from './panes.module.css';
import './tighter-views.css';

interface PaneFrameProps {
  implementation: Registration;
  slot: RequestState<Pane>;
  isShown: boolean;
  isScripted: boolean;
  children: ReactNode;
  onRetry: () => void;
}

/** In pixels: enough to clear the pane's sticky header, and to show a line of context. */
const ROOM_ABOVE = 90;

export function PaneFrame({
  implementation,
  slot,
  isShown,
  isScripted,
  children,
  onRetry,
}: PaneFrameProps): ReactNode {
  const { id, name, colour, textbookOf } = implementation;
  const summary = textbookOf ? implementation.summary : `Hardened · ${implementation.summary}`;
  const element = dataOf(slot)?.element;
  const holder = useRef<HTMLDivElement>(null);
  const end = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!element) return undefined;
    holder.current?.append(element);
    return () => element.remove();
  }, [element]);

  // A scenario acts on controls wherever they are, so the pane follows it there.
  useEffect(() => {
    if (!element || !isScripted) return undefined;
    function follow({ target }: FocusEvent): void {
      if (!(target instanceof Element) || target.matches('[tabindex="-1"], a')) return;
      const scroller = scrollerOf(target);
      const offset = target.getBoundingClientRect().top - scroller.getBoundingClientRect().top;
      scroller.scrollBy(0, offset - ROOM_ABOVE);
    }
    element.addEventListener('focusin', follow);
    return () => element.removeEventListener('focusin', follow);
  }, [element, isScripted]);

  return (
    <section
      className={`card ${styles.pane}`}
      aria-label={name}
      data-shown={isShown}
      style={{ '--accent': colour }}
    >
      <div className={styles.title}>
        <h2 title={summary}>{name}</h2>
        <p className="muted truncate" title={summary}>
          {summary}
        </p>
        <a href={hrefOf(`/${id}/users`)} aria-label={`Open alone: ${name}`}>
          Open alone
        </a>
        <button type="button" className={styles.skip} onClick={() => end.current?.focus()}>
          Skip this dashboard
        </button>
      </div>
      {/* A scenario finds its controls by their English names. */}
      <div ref={holder} className={styles.holder} translate={isScripted ? 'no' : undefined}>
        {slot.status === 'loading' && <Message title="Making a sandbox…" />}
        {slot.status === 'error' && (
          <LoadFailure what="this pane" failure={slot.failure} onRetry={onRetry} />
        )}
      </div>
      <div ref={end} tabIndex={-1} />
      {children}
    </section>
  );
}
