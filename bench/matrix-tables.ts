import { basename } from 'node:path';
import { byCause, rowsOf, VERDICTS } from '../apps/web/src/lab/matrix/matrix';
import type { Cell, Matrix, Row } from '../apps/web/src/lab/matrix/matrix';
import { table } from './markdown';

const describe = ({ outcome, endedBy }: Cell) =>
  endedBy ? `**${VERDICTS[outcome]}** until ${endedBy}` : `${VERDICTS[outcome]}`;
const isPassed = ({ cells }: Row) => cells.every(({ outcome }) => outcome === 'passed');
const idsOf = (rows: Row[]) => rows.map(({ id }) => `\`${id}\``).join(', ');

function toCells({ id, title, cells }: Row): string[] {
  const recipes = new Set(cells.flatMap(({ recipe }) => recipe ?? []));
  const links = [...recipes].map((path) => `[${basename(path, '.ts')}](../${path})`);
  return [`${title} (\`${id}\`)`, ...cells.map(describe), links.join(', ')];
}

/** For a page under `docs/`. */
export function matrixTables(matrix: Matrix): string[] {
  const headings = ['Scenario', ...matrix.columns.map(({ name }) => name), 'Recipe'];
  const causes = byCause(matrix);
  const failing = causes.filter(({ rows }) => !rows.every(isPassed));
  return [
    ...failing.flatMap(({ name, beyondLibraries, rows }) => [
      `## ${name}`,
      ...(beyondLibraries ? [`No state library could solve this. ${beyondLibraries}`] : []),
      table([headings, ...rows.filter((row) => !isPassed(row)).map(toCells)], '---'),
    ]),
    '## Passed by all',
    `Every textbook version passes ${idsOf(causes.flatMap(({ rows }) => rows).filter(isPassed))}.`,
    `The shared views and hooks pass these, so they are no library's credit: ${idsOf(rowsOf(matrix, 'shared'))}.`,
  ];
}
