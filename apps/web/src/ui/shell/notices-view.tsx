import { isolate } from '@state-lab/shared';
import { useEffect, type ReactNode } from 'react';
import { useMatches } from 'react-router';
import { useCurrentFailure } from '@/state/hooks/use-current-failure';
import { useNoticeDispatch, useNotices } from '@/state/hooks/use-notices';
import { CHANGES, type Notice } from '@/state/notices';
import { Icon } from '../controls/icon';
import { describeFailedWrite } from '../failed-write';
import styles from './notices-view.module.css';

/** The `handle` of a route whose screen has a place of its own for the notices. */
export const SHOWS_NOTICES = {};

export function ScreenNotices(): ReactNode {
  return !useMatches().some(({ handle }) => handle === SHOWS_NOTICES) && <NoticesView />;
}

/** `except` is a kind of failure that the screen tells of itself. */
export function NoticesView({ except }: { except?: Notice['change'] }): ReactNode {
  const notices = useNotices();
  const dispatch = useNoticeDispatch();
  const redundant = notices.find(({ change }) => change === except);
  useEffect(() => {
    if (redundant) dispatch({ type: 'dismissed', id: redundant.id });
  }, [redundant, dispatch]);

  return (
    <div className={styles.notices}>
      {notices
        .filter((notice) => notice !== redundant)
        // The newest is first, where it is in view however many there are.
        .toReversed()
        .map((notice) => (
          <div key={notice.id} className={`card ${styles.notice}`}>
            <NoticeText {...notice} />
            <button
              type="button"
              className="quiet"
              aria-label="Dismiss"
              onClick={() => dispatch({ type: 'dismissed', id: notice.id })}
            >
              <Icon name="close" />
            </button>
          </div>
        ))}
    </div>
  );
}

function NoticeText({ change, name, failure }: Notice): ReactNode {
  const subject = `${CHANGES[change]} ${isolate(name)}`.trim();
  return <p role="alert">{describeFailedWrite(subject, useCurrentFailure(failure))}</p>;
}
