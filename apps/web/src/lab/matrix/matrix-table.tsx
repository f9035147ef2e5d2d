import type { ReactNode } from 'react';
import { TableHead } from '../table-head';
import { labUrl, playUrl } from './links';
import { byCause, rowsOf, VERDICTS, worstOf, type Matrix, type Row } from './matrix';
import styles from './matrix.module.css';

const TONES: Record<string, string> = {
  passed: 'succeeded',
  reducers: 'succeeded',
  lost: 'failed',
  refused: 'short',
  display: 'short',
};

interface CellProps {
  matrix: Matrix;
  row: Row;
  column: number;
  children?: ReactNode;
}

function Cell({ matrix, row, column, children }: CellProps): ReactNode {
  const outcome = row.cause === 'shared' ? 'shared' : (row.cells[column]?.outcome ?? '');
  return (
    <td data-status={TONES[outcome]}>
      <a href={playUrl(row.id, matrix, column)}>
        <span>{VERDICTS[outcome] ?? outcome}</span>
        {children}
        <span className="visually-hidden">{` in ${matrix.columns[column]?.name}: ${row.title}`}</span>
      </a>
    </td>
  );
}

/** A row for each cause, with each library's worst outcome. */
export function CauseTable({ matrix }: { matrix: Matrix }): ReactNode {
  return (
    <div className={`card ${styles.matrix} ${styles.cells}`}>
      <table aria-label="Matrix by cause">
        <TableHead headings={['Cause', ...matrix.columns.map(({ name }) => name)]} />
        <tbody>
          {byCause(matrix).map(({ name, rows }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              {matrix.columns.map((_, column) => {
                const row = worstOf(rows, column);
                return row && <Cell key={column} {...{ matrix, row, column }} />;
              })}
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
                {row.cells.map(({ endedBy }, column) => (
                  <Cell key={column} {...{ matrix, row, column }}>
                    {endedBy && <small>{` until ${endedBy}`}</small>}
                  </Cell>
                ))}
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </div>
  );
}
