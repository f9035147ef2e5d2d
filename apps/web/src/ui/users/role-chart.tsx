import { ROLES, type UserSummary } from '@state-lab/shared';
import { memo, type ReactNode } from 'react';
import { capitalize, formatCount } from '../format';
import styles from './role-chart.module.css';

/** One bar, split by role. The list under it says the same in words. */
export const RoleChart = memo(function RoleChart({
  counts,
}: {
  counts: UserSummary['byRole'] | undefined;
}): ReactNode {
  return (
    <figure className={styles.chart} aria-label="Users by role">
      <div className={styles.bar} aria-hidden>
        {ROLES.map((role) => (
          <span key={role} data-role={role} style={{ flexGrow: counts?.[role] ?? 0 }} />
        ))}
      </div>
      <figcaption className={styles.legend}>
        {ROLES.map((role) => (
          <span key={role} data-role={role}>
            {`${capitalize(role)}s ${counts ? formatCount(counts[role]) : '–'} `}
          </span>
        ))}
      </figcaption>
    </figure>
  );
});
