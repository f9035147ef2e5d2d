import { STATUSES, type UserSummary } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { capitalize, formatCount } from '../format';
import styles from './summary-tiles.module.css';

interface SummaryTilesProps {
  data: UserSummary | undefined;
  isBusy: boolean;
}

export const SummaryTiles = memo(function SummaryTiles({
  data,
  isBusy,
}: SummaryTilesProps): ReactNode {
  const tiles = [
    { name: 'total', count: data?.total },
    ...STATUSES.map((status) => ({ name: status, count: data?.byStatus[status] })),
  ];

  return (
    <dl className={styles.tiles} aria-busy={isBusy}>
      {tiles.map(({ name, count }) => (
        <div key={name} className="card" data-status={name}>
          <dt>{capitalize(name)}</dt>
          <dd>{count === undefined ? '–' : formatCount(count)}</dd>
        </div>
      ))}
    </dl>
  );
});
