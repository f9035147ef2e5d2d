import {
  byCause,
  rowsOf,
  VERDICTS,
  type Cell,
  type Matrix,
} from '../apps/web/src/lab/matrix/matrix';
import { fileOf } from './guards/removal';
import { table } from './markdown';

function describe({ outcome, endedBy, guard, recipe }: Cell): string {
  const verdict = endedBy ? `**${VERDICTS[outcome]}** until ${endedBy}` : VERDICTS[outcome];
  const links = [
    guard && `[guard](../${fileOf(guard)})`,
    recipe && recipe !== guard && `[recipe](../${recipe})`,
  ];
  return [verdict, ...links].filter(Boolean).join(', ');
}

/** For a page under `docs/`. */
export function matrixTables(matrix: Matrix): string[] {
  const shared = rowsOf(matrix, 'shared').map(({ id }) => `\`${id}\``);
  return [
    ...byCause(matrix).flatMap(({ name, beyondLibraries, rows }) => [
      `## ${name}`,
      ...(beyondLibraries ? [`No state library could solve this. ${beyondLibraries}`] : []),
      table(
        [
          ['Scenario', ...matrix.columns.map((column) => column.name)],
          ...rows.map(({ id, title, cells }) => [`${title} (\`${id}\`)`, ...cells.map(describe)]),
        ],
        '---',
      ),
    ]),
    '## Passed by shared code',
    `The shared views and hooks pass these ${shared.length} for everyone, so they are no library's credit: ${shared.join(', ')}.`,
  ];
}
