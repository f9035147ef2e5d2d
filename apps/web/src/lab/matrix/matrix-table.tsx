import type { ReactNode } from 'react';
import { labUrl, playUrl } from './links';
import { rowsAt, STAKES, summaryTable, VERDICTS, type Matrix } from './matrix';
import styles from './matrix.module.css';

const TONES: Record<string, string> = {
  [VERDICTS.free]: 'done',
  [VERDICTS.guard]: 'short',
  [VERDICTS.fails]: 'failed',
};

export function MatrixSummary({ matrix }: { matrix: Matrix }): ReactNode {
  const [headings = [], ...rows] = summaryTable(matrix);
  return (
    <div className={`card ${styles.matrix}`}>
      <table aria-label="Scenarios failed">
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ...counts]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              {counts.map((count, index) => (
                <td key={index}>{count}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function MatrixTable({ matrix }: { matrix: Matrix }): ReactNode {
  const { columns } = matrix;
  const textbooks = columns.flatMap(({ textbook }) => textbook ?? []).join();
  const groups = [
    ...Object.entries(STAKES).map(([stake, name]) => ({ name, rows: rowsAt(matrix, stake) })),
    {
      name: 'Passed by shared code, and no library’s credit',
      rows: matrix.rows.filter(({ isShared }) => isShared),
    },
  ];

  return (
    <div className={`card ${styles.matrix} ${styles.cells}`}>
      <table aria-label="Matrix">
        <thead>
          <tr>
            <th scope="col">Scenario</th>
            {columns.map(({ name }) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        {groups.map(({ name, rows }) => (
          <tbody key={name}>
            <tr>
              <th scope="rowgroup" colSpan={columns.length + 1}>
                {name}
              </th>
            </tr>
            {rows.map((row) => (
              <tr key={row.id}>
                <th scope="row">
                  <a href={labUrl({ scenario: row.id, panes: textbooks })}>{row.title}</a>
                </th>
                {row.cells.map(({ verdict }, column) => (
                  <td key={column} data-status={row.isShared ? undefined : TONES[verdict]}>
                    <a href={playUrl(row.id, matrix, column)}>
                      {row.isShared ? 'shared' : verdict}
                      <span className="visually-hidden">{` in ${columns[column]?.name}: ${row.title}`}</span>
                    </a>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </div>
  );
}
