import { readFileSync } from 'node:fs';
import { LEGEND, VERDICTS, type Matrix } from '../apps/web/src/lab/matrix/matrix';
import { ADVICE_TABLE } from '../apps/web/src/lab/scorecard/advice';
import { finding, levelsTable, LEVELS_METHOD } from '../apps/web/src/lab/scorecard/levels';
import {
  apiTable,
  formatNumber,
  formatSpread,
  worstSearchTable,
} from '../apps/web/src/lab/scorecard/format-results';
import {
  API_METHOD,
  METRICS,
  WEB_METHOD,
  WORST_SEARCH_METHOD,
  type MetricId,
  type Results,
} from '../apps/web/src/lab/scorecard/results';
import { table } from './markdown';
import { RACES_METHOD } from './races/methods';
import { matrixTables } from './matrix-tables';

export const RESULTS_FILE = 'apps/web/src/lab/scorecard/results.json';
export const MATRIX_FILE = 'apps/web/src/lab/matrix/matrix.json';
export const DOCUMENTS = [
  'README.md',
  'docs/choosing.md',
  'docs/matrix.md',
  'docs/measurements.md',
];

interface Records {
  results: Results;
  matrix: Matrix;
}

// Only our own commands write these files.
export const readRecords = (): Records => ({
  results: JSON.parse(readFileSync(RESULTS_FILE, 'utf8')) as Results,
  matrix: JSON.parse(readFileSync(MATRIX_FILE, 'utf8')) as Matrix,
});

const WEB_TABLES: MetricId[][] = [
  ['ownLines', 'pagingLines', 'sharedLines', 'script'],
  ['requests', 'bytes', 'renders'],
  ['statusPaint', 'pagePaint', 'overLocal'],
  ['queueMaking', 'queueSending'],
  ['heap100', 'heap1000', 'data100', 'data1000'],
];

/** A row for each subject that has any of the measures. */
function webTable({ web }: Results, ids: MetricId[]): string {
  const subjects = [...web.implementations, web.local].filter(({ metrics }) =>
    ids.some((id) => metrics[id]),
  );
  return table([
    [
      'Implementation',
      ...ids.map((id) => [METRICS[id].title, METRICS[id].unit].filter(Boolean).join(', ')),
    ],
    ...subjects.map(({ name, metrics }) => [
      name,
      ...ids.map((id) => (metrics[id] ? formatSpread(metrics[id], METRICS[id].digits) : '–')),
    ]),
  ]);
}

/** A sentence that several measures share is said once. */
const methodOf = (ids: MetricId[]): string =>
  [...new Set(ids.flatMap((id) => METRICS[id].method.split(/(?<=\.) /)))].join(' ');

const BLOCKS: Record<string, (records: Records) => string[]> = {
  summary: ({ matrix, results }) => [finding(matrix, results)],

  levels: ({ matrix, results }) => [table(levelsTable(matrix, results), '---'), LEVELS_METHOD],

  advice: () => [table(ADVICE_TABLE, '---')],

  legend: () => [
    table(
      [
        ['A cell says', 'When'],
        ...Object.entries(LEGEND).map(([outcome, meaning]) => [`${VERDICTS[outcome]}`, meaning]),
      ],
      '---',
    ),
  ],

  matrix: ({ matrix }) => matrixTables(matrix),

  web: ({ results }) => [
    `${WEB_METHOD} Measured on ${results.web.date}, on ${results.web.machine}.`,
    ...WEB_TABLES.flatMap((ids) => [webTable(results, ids), methodOf(ids)]),
  ],

  races: ({ results: { races } }) => [
    `${RACES_METHOD} Measured on ${races.date}, on ${races.machine}.`,
    table([
      ['Race, and how it is searched for', 'Runs', 'Seconds', 'Rounds without a find'],
      ...races.searches.map(({ race, method, runs, seconds, misses }) => [
        `${race}: ${method}`,
        formatSpread(runs, 0),
        formatSpread(seconds, 1),
        `${misses}`,
      ]),
    ]),
  ],

  api: ({ results: { api } }) => [
    `${API_METHOD} Measured on ${api.date}, on ${api.machine}.`,
    WORST_SEARCH_METHOD,
    ...api.sizes.flatMap((size) => [
      `### ${formatNumber(size.users, 0)} users on ${size.database}`,
      `The server's memory peaked at ${formatNumber(size.memory, 0)} MB.`,
      table(apiTable(size)),
      table(worstSearchTable(size)),
    ]),
  ],
};

/** Fills what lies between `<!-- bench: name -->` and `<!-- /bench -->`. */
export function withTables(markdown: string, records: Records): string {
  return markdown.replace(/<!-- bench: (\w+) -->.*?<!-- \/bench -->/gs, (_, name: string) =>
    [`<!-- bench: ${name} -->`, ...(BLOCKS[name]?.(records) ?? []), '<!-- /bench -->'].join('\n\n'),
  );
}
