import { useEffect, type ReactNode } from 'react';
import { useCurrentFailure } from '@/state/hooks/use-current-failure';
import { useNoticeDispatch, useNotices } from '@/state/hooks/use-notices';
import type { Notice } from '@/state/notices';
import { Icon } from '../controls/icon';
import { describeFailedWrite } from '../failed-write';
import styles from './notices-view.module.css';

const SUBJECTS: Record<Notice['change'], string> = {
  status: 'the status change for',
  userDeletion: 'the deletion of',
  categoryDeletion: 'the deletion of',
  cartLine: 'the cart change for',
  cartForm: '',
  form: '',
};

/** The cart tells of a failed order or coupon itself, so those notices are not shown in it. */
export function NoticesView({ isInCart = false }: { isInCart?: boolean }): ReactNode {
  const notices = useNotices();
  const dispatch = useNoticeDispatch();
  const redundant = notices.find(({ change }) => isInCart && change === 'cartForm');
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
  const subject = `${SUBJECTS[change]} ${name}`.trim();
  return <p role="alert">{describeFailedWrite(subject, useCurrentFailure(failure))}</p>;
}
