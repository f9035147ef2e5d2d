import type { ReactNode } from 'react';
import { TableHead } from '../table-head';
import { labUrl, playUrl } from './links';
import { byCause, rowsOf, VERDICTS, type Matrix } from './matrix';
import styles from './matrix.module.css';

const TONES: Record<string, string> = {
  passed: 'succeeded',
  reducers: 'succeeded',
  lost: 'failed',
  refused: 'short',
  display: 'short',
};

export function MatrixTable({ matrix }: { matrix: Matrix }): ReactNode {
  const { columns } = matrix;
  const textbooks = columns.flatMap(({ textbook }) => textbook ?? []).join();
  const groups: ReturnType<typeof byCause> = [
    ...byCause(matrix),
    { name: 'Passed by shared code, and no library’s credit', rows: rowsOf(matrix, 'shared') },
  ];

  return (
    <div className={`card ${styles.matrix} ${styles.cells}`}>
      <table aria-label="Matrix">
        <TableHead headings={['Scenario', ...columns.map(({ name }) => name)]} />
        {groups.map(({ name, beyondLibraries, rows }) => (
          <tbody key={name}>
            <tr>
              <th scope="rowgroup" colSpan={columns.length + 1}>
                <span>{name}</span>
                {beyondLibraries && (
                  <small>{` No state library could solve this. ${beyondLibraries}`}</small>
                )}
              </th>
            </tr>
            {rows.map((row) => (
              <tr key={row.id}>
                <th scope="row">
                  <a href={labUrl({ scenario: row.id, panes: textbooks })}>{row.title}</a>
                </th>
                {row.cells.map(({ outcome, endedBy }, column) => (
                  <td
                    key={column}
                    data-status={row.cause === 'shared' ? undefined : TONES[outcome]}
                  >
                    <a href={playUrl(row.id, matrix, column)}>
                      <span>{row.cause === 'shared' ? 'shared' : VERDICTS[outcome]}</span>
                      {endedBy && <small>{` until ${endedBy}`}</small>}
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
