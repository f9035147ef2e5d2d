import { use, useSyncExternalStore, type ReactNode } from 'react';
import type { ChangeFeed } from '@/client/change-feed';
import { OfflineMessageContext } from '@/state/hooks/offline-message';
import { capitalize } from '../format';
import styles from './shell.module.css';

export function FeedStatus({ feed }: { feed: ChangeFeed }): ReactNode {
  const status = useSyncExternalStore(feed.onStatus, feed.status);
  const message = use(OfflineMessageContext);
  return (
    <>
      <output className={styles.feed} data-feed={status}>
        {capitalize(status)}
      </output>
      <output className={styles.offline}>{status === 'offline' && message}</output>
    </>
  );
}
