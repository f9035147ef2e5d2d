import type { ReactNode } from 'react';
import { TableHead } from '../table-head';
import { apiTable, formatNumber } from './format-results';
import type { ApiSize } from './results';
import styles from './scorecard.module.css';

export function ApiResults({ size }: { size: ApiSize }): ReactNode {
  const [headings = [], ...rows] = apiTable(size);
  const rates = [size.ceiling, ...size.requests.map(({ load }) => load)].map(
    ({ rate }) => rate.median,
  );
  const title = `${formatNumber(size.users, 0)} users on ${size.database}, in ${formatNumber(size.memory, 0)} MB of memory`;

  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so the keyboard must reach it
    <section className={`card ${styles.api}`} aria-label={title} tabIndex={0}>
      <table>
        <caption>{title}</caption>
        <TableHead headings={headings} />
        <tbody>
          {rows.map(([name, ...cells], index) => (
            <tr key={name}>
              <th
                scope="row"
                style={{ '--median': `${((rates[index] ?? 0) / size.ceiling.rate.median) * 100}%` }}
              >
                {name}
              </th>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
