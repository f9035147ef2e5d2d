import type { ReactNode } from 'react';
import { libraries } from '@/dashboard/implementations';
import { Legend } from '../matrix/legend';
import { labUrl, smallFixOf } from '../matrix/links';
import matrix from '../matrix/matrix.json';
import { MatrixTable } from '../matrix/matrix-table';
import { TableHead } from '../table-head';
import { ADVICE_TABLE } from './advice';
import { finding, LEVELS_METHOD, levelsTable } from './levels';
import type { Results } from './results';
import styles from './scorecard.module.css';

/** Where it is too narrow for columns, each cell goes under its heading. */
function Table({
  name,
  rows: [headings = [], ...rows],
}: {
  name: string;
  rows: string[][];
}): ReactNode {
  return (
    <div className={`card ${styles.verdict}`}>
      <table aria-label={name}>
        <TableHead headings={headings} />
        <tbody>
          {rows.map(([title, ...cells]) => (
            <tr key={title}>
              <th scope="row">{title}</th>
              {cells.map((cell, index) => (
                <td key={index} data-heading={headings[index + 1]}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Verdict({ results }: { results: Results }): ReactNode {
  const [headings = [], ...rows] = levelsTable(matrix, results, { namesCauses: true });
  return (
    <>
      <h1>A small fix ends the silent losses</h1>
      <p>{finding(matrix, results)}</p>
      <h2>Which to choose</h2>
      <Table name="Which to choose" rows={ADVICE_TABLE} />
      <h2>Three levels of each</h2>
      <p className="muted">{LEVELS_METHOD}</p>
      {libraries.map(({ name, hardened }) => {
        const own = rows.filter(([approach]) => approach === name);
        return (
          own.length > 0 && (
            <section key={name} className={styles.levels}>
              <h3>{name}</h3>
              <a
                href={labUrl({ tool: 'source', source: smallFixOf(hardened) })}
              >{`See the small fix for ${name}`}</a>
              <Table
                name={`Levels of ${name}`}
                rows={[headings, ...own].map((row) => row.slice(1))}
              />
            </section>
          )
        );
      })}
      <h2>Every scenario</h2>
      <p className="muted">
        <b>Pick a cell to watch it happen.</b> It says how the textbook version fares, and whether a
        small fix ends that or it takes hardening. The rows are grouped by cause.
      </p>
      <Legend />
      <MatrixTable matrix={matrix} />
    </>
  );
}
