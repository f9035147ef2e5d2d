import type { ReactNode } from 'react';
import type { Notice } from '@/state/notices';
import { Icon } from '../controls/icon';
import { describeFailedWrite } from '../failed-write';
import styles from './notices-view.module.css';

const SUBJECTS: Record<Notice['change'], string> = {
  status: 'the status change for',
  userDeletion: 'the deletion of',
  cartLine: 'the cart change for',
  categoryDeletion: 'the deletion of',
};

interface NoticesViewProps {
  notices: Notice[];
  onDismiss: (id: string) => void;
}

export function NoticesView({ notices, onDismiss }: NoticesViewProps): ReactNode {
  return (
    <div className={styles.notices}>
      {notices.map(({ id, change, name, failure }) => (
        <div key={id} className={styles.notice}>
          <p role="alert">{describeFailedWrite(`${SUBJECTS[change]} ${name}`, failure)}</p>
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
