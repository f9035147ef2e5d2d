import { STATUSES, type UserSummary } from '@state-lab/shared';
import type { ReactNode } from 'react';
import { dataOf, isBusy, type RequestState } from '@/state/request';
import { capitalize, formatCount } from '../format';
import styles from './summary-tiles.module.css';

export function SummaryTiles({ summary }: { summary: RequestState<UserSummary> }): ReactNode {
  const data = dataOf(summary);
  const tiles = [
    { name: 'total', count: data?.total },
    ...STATUSES.map((status) => ({ name: status, count: data?.byStatus[status] })),
  ];

  return (
    <dl className={styles.tiles} aria-busy={isBusy(summary)}>
      {tiles.map(({ name, count }) => (
        <div key={name} className="card" data-status={name}>
          <dt>{capitalize(name)}</dt>
          <dd>{count === undefined ? '–' : formatCount(count)}</dd>
        </div>
      ))}
    </dl>
  );
}
