import {
  API_METHOD,
  apiTable,
  formatNumber,
  formatSpread,
  METRICS,
  WEB_METHOD,
  type MetricId,
  type Results,
} from '../apps/web/src/lab/scorecard/results';

export const RESULTS_FILE = 'apps/web/src/lab/scorecard/results.json';
export const DOCUMENTS = ['README.md', 'docs/measurements.md'];

const HEADLINES: MetricId[] = ['scenarios', 'lines', 'script', 'requests', 'renders'];

function table([headings = [], ...rows]: string[][]): string {
  const alignment = headings.map((_, column) => (column === 0 ? '---' : '--:'));
  return [headings, alignment, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function webTable({ web }: Results, ids: string[], withSpread: boolean): string {
  const subjects = withSpread ? [...web.implementations, web.local] : web.implementations;
  const rows = Object.entries(METRICS)
    .filter(([id]) => ids.includes(id))
    .map(([id, { title, unit, digits }]) => [
      [title, id === 'scenarios' ? `of ${web.scenarioCount}` : unit].filter(Boolean).join(', '),
      ...subjects.map(({ metrics }) => {
        const spread = metrics[id];
        if (!spread) return '–';
        return withSpread ? formatSpread(spread, digits) : formatNumber(spread.median, digits);
      }),
    ]);
  return table([['Measure', ...subjects.map(({ name }) => name)], ...rows]);
}

const BLOCKS: Record<string, (results: Results) => string[]> = {
  headlines: (results) => [webTable(results, HEADLINES, false)],

  web: (results) => [
    `${WEB_METHOD} Measured on ${results.web.date}, on ${results.web.machine}.`,
    webTable(results, Object.keys(METRICS), true),
    Object.values(METRICS)
      .map(({ title, method }) => `- **${title}.** ${method}`)
      .join('\n'),
  ],

  api: ({ api }) => [
    `${API_METHOD} Measured on ${api.date}, on ${api.machine}.`,
    ...api.sizes.flatMap((size) => [
      `### ${formatNumber(size.users, 0)} users`,
      `The server's memory peaked at ${formatNumber(size.memory, 0)} MB.`,
      table(apiTable(size)),
    ]),
  ],
};

/** Fills what lies between `<!-- bench: name -->` and `<!-- /bench -->`. */
export function withTables(markdown: string, results: Results): string {
  return markdown.replace(/<!-- bench: (\w+) -->.*?<!-- \/bench -->/gs, (_, name: string) =>
    [`<!-- bench: ${name} -->`, ...(BLOCKS[name]?.(results) ?? []), '<!-- /bench -->'].join('\n\n'),
  );
}
