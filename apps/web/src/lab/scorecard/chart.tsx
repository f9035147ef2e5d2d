import type { ReactNode } from 'react';
import { findImplementation } from '@/dashboard/implementations';
import { formatSpread } from './format-results';
import type { Measured, Metric } from './results';
import styles from './scorecard.module.css';

/** A bar chart that is also a table. Bars start at zero, and a line marks the spread. */
export function Chart({
  id,
  metric,
  subjects,
}: {
  id: string;
  metric: Metric;
  subjects: Measured[];
}): ReactNode {
  const rows = subjects.flatMap(({ metrics, ...subject }) => {
    const spread = metrics[id];
    return spread ? [{ ...subject, spread }] : [];
  });
  const max = Math.max(...rows.map(({ spread }) => spread.high));
  const percent = (value: number) => `${(value / max) * 100}%`;

  return (
    <div className={`card ${styles.chart}`}>
      <table>
        <caption>
          {metric.title}
          {metric.unit && <span className="muted">, {metric.unit}</span>}
        </caption>
        <tbody>
          {rows.map(({ id: subject, name, spread }) => (
            <tr
              key={subject}
              className={styles.bar}
              style={{
                '--colour': findImplementation(subject)?.colour,
                '--median': percent(spread.median),
                '--low': percent(spread.low),
                '--high': percent(spread.high),
              }}
            >
              <th scope="row">{name}</th>
              <td>{formatSpread(spread, metric.digits)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="muted">{metric.method}</p>
    </div>
  );
}
