import { createContext, use, useEffect, type ReactNode } from 'react';
import type { Notice } from '@/state/notices';
import { Icon } from '../controls/icon';
import { describeFailedWrite } from '../failed-write';
import styles from './notices-view.module.css';

const SUBJECTS: Record<Notice['change'], string> = {
  status: 'the status change for',
  deletion: 'the deletion of',
  cartLine: 'the cart change for',
  cartForm: '',
  form: '',
};

/** True inside the cart, which tells of a failed order or coupon itself. */
export const InCartContext = createContext(false);

interface NoticesViewProps {
  notices: Notice[];
  onDismiss: (id: string) => void;
}

export function NoticesView({ notices, onDismiss }: NoticesViewProps): ReactNode {
  const isInCart = use(InCartContext);
  const redundant = notices.find(({ change }) => isInCart && change === 'cartForm');
  useEffect(() => {
    if (redundant) onDismiss(redundant.id);
  }, [redundant, onDismiss]);
  return (
    <div className={styles.notices}>
      {notices
        .filter((notice) => notice !== redundant)
        .map(({ id, change, name, failure }) => (
          <div key={id} className={styles.notice}>
            <p role="alert">{describeFailedWrite(`${SUBJECTS[change]} ${name}`.trim(), failure)}</p>
            <button
              type="button"
              className="quiet"
              aria-label="Dismiss"
              onClick={() => onDismiss(id)}
            >
              <Icon name="close" />
            </button>
          </div>
        ))}
    </div>
  );
}
