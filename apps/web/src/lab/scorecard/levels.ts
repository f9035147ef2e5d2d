// The verdict's figures, for the scorecard and the docs alike. The benchmark reads this file too, so
// its imports are relative.
import { byCause, FAULTS, type Matrix, type Outcomes } from '../matrix/matrix';
import { formatNumber } from './format-results';
import type { Results } from './results';

interface Level {
  outcomes: Outcomes;
  /** For the textbook version, all its own lines. For the other two, those added to it. */
  lines: number;
  cost: string;
}

export const LEVELS_METHOD =
  'Lines are lines of code, without blank lines, comments and tests. A small fix counts every line that its patch adds or changes, and the whole of each recipe that it imports. Hardening counts what the hardened version has beyond its textbook twin, in its own folder and in the shared code that it uses. A departure from a policy of ours is no fault, and is not counted.';

const whole = (value: number): string => formatNumber(value, 0);
const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;
const lowered = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);

function approachesOf({ columns, outcomes, smallFixes }: Matrix, { web }: Results) {
  const linesOf = (id: string, metric: string): number =>
    web.implementations.find((each) => each.id === id)?.metrics[metric]?.median ?? 0;

  return columns.flatMap(({ name, textbook = '', hardened }) => {
    const fix = smallFixes[textbook];
    if (!fix) return [];
    const lines = linesOf(textbook, 'ownLines');
    const fixLines = fix.addedLines + fix.recipeLines;
    const own = linesOf(hardened, 'ownLines') - lines;
    const shared = linesOf(hardened, 'sharedLines') - linesOf(textbook, 'sharedLines');
    const levels = {
      Textbook: {
        outcomes: outcomes[textbook] ?? {},
        lines,
        cost: `${whole(lines)} of its own, and ${whole(linesOf(textbook, 'pagingLines'))} of the pagination reducers`,
      },
      'Small fix': {
        outcomes: fix.outcomes,
        lines: fixLines,
        cost: `+${whole(fixLines)} (${whole(fix.recipeLines)} in recipes)`,
      },
      Hardened: {
        outcomes: outcomes[hardened] ?? {},
        lines: own + shared,
        cost: `+${whole(own + shared)} (${whole(shared)} shared)`,
      },
    } satisfies Record<string, Level>;
    return [{ name, levels }];
  });
}

/** The causes of one kind of fault, each with the scenarios that show it. */
const causesOf = (matrix: Matrix, { outcomes }: Level, fault: string) =>
  byCause(matrix)
    .map(({ name, rows }) => ({ name, rows: rows.filter(({ id }) => outcomes[id] === fault) }))
    .filter(({ rows }) => rows.length > 0);

/** Three rows for each approach, headings first. */
export function levelsTable(
  matrix: Matrix,
  results: Results,
  { namesCauses = false } = {},
): string[][] {
  function describe(level: Level, fault: string): string {
    const causes = causesOf(matrix, level, fault);
    if (causes.length === 0) return 'None';
    const counts = `${counted(causes.length, 'cause')}, in ${counted(causes.flatMap(({ rows }) => rows).length, 'scenario')}`;
    return namesCauses
      ? `${counts}: ${causes.map(({ name }) => lowered(name)).join('; ')}`
      : counts;
  }

  return [
    ['Approach', 'Level', 'Lines', 'Lost silently', 'Refused with a message', 'Wrong on screen'],
    ...approachesOf(matrix, results).flatMap(({ name, levels }) =>
      Object.entries(levels).map(([title, level]) => [
        name,
        title,
        level.cost,
        ...FAULTS.map((fault) => describe(level, fault)),
      ]),
    ),
  ];
}

function range(values: number[]): string {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return low === high
    ? whole(low)
    : `${whole(low)} ${high - low === 1 ? 'or' : 'to'} ${whole(high)}`;
}

export function finding(matrix: Matrix, results: Results): string {
  const approaches = approachesOf(matrix, results);
  const at = (title: 'Textbook' | 'Small fix' | 'Hardened') =>
    approaches.map(({ levels }) => levels[title]);
  const losses = (levels: Level[]) => levels.map((level) => causesOf(matrix, level, 'lost'));
  const causeCount = (levels: Level[]) => range(losses(levels).map(({ length }) => length));
  const lineCount = (levels: Level[]) => range(levels.map(({ lines }) => lines));
  const left = new Set(
    losses(at('Small fix')).flatMap((causes) => causes.map(({ name }) => lowered(name))),
  );

  return [
    `Used as its docs teach, each approach can lose a change silently, from ${causeCount(at('Textbook'))} causes.`,
    `A fix of ${lineCount(at('Small fix'))} lines leaves ${left.size > 0 ? `${causeCount(at('Small fix'))} (${[...left].join('; ')})` : 'none'}.`,
    `Hardening it against every scenario takes ${lineCount(at('Hardened'))}.`,
  ].join(' ');
}
