// What `npm run matrix` writes to matrix.json. The benchmark reads this file too, so its imports are relative.
import { CAUSES, type Cause } from '../../scenarios/causes';

/** Each outcome, as a cell says it. */
export const VERDICTS: Record<string, string> = {
  passed: 'built in',
  reducers: 'our reducers',
  'does-not-apply': 'does not apply',
  lost: 'lost silently',
  refused: 'refused',
  display: 'wrong on screen',
  policy: 'own policy',
};

/** The outcomes that count against an implementation, worst first. */
export const FAULTS = ['lost', 'refused', 'display'];

/** By scenario id. Those that passed are left out. */
export type Outcomes = Record<string, string | undefined>;

/** A textbook version with its patch applied. */
export interface SmallFix {
  outcomes: Outcomes;
  /** Lines of code that the patch adds, and that the recipes which it imports have. */
  addedLines: number;
  recipeLines: number;
}

export interface Cell {
  /** The textbook version's, or the hardened one's where there is no other. `reducers` is a pass. */
  outcome: string;
  /** For a fault: the first level without it. */
  endedBy?: string | undefined;
  /** Under `apps/web/src`, or a recipe's path. */
  guard?: string | undefined;
  /** From the repository's root. */
  recipe?: string | undefined;
}

export interface Row {
  id: string;
  title: string;
  cause: string;
  /** One for each column. */
  cells: Cell[];
}

/** What was measured. All go by implementation id. */
export interface Runs {
  outcomes: Record<string, Outcomes | undefined>;
  /** The step and the check at which each of those outcomes came. */
  failedAt: Record<string, Outcomes | undefined>;
  smallFixes: Record<string, SmallFix | undefined>;
}

export interface Matrix extends Runs {
  columns: { name: string; hardened: string; textbook?: string | undefined }[];
  rows: Row[];
}

export const rowsOf = ({ rows }: Matrix, cause: string): Row[] =>
  rows.filter((row) => row.cause === cause);

/** The rows that can be a library's credit. */
export const byCause = (matrix: Matrix): (Cause & { rows: Row[] })[] =>
  Object.entries(CAUSES).map(([id, cause]) => ({ ...cause, rows: rowsOf(matrix, id) }));

const WORST_FIRST = [...FAULTS, 'policy', 'reducers', 'passed'];

/** The first of these rows in which a column fares worst. */
export const worstOf = (rows: Row[], column: number): Row | undefined =>
  WORST_FIRST.flatMap((outcome) =>
    rows.filter(({ cells }) => cells[column]?.outcome === outcome),
  )[0] ?? rows[0];

export const LEGEND: Record<string, string> = {
  passed: 'The textbook version passes.',
  reducers:
    'It passes because its lists use this project’s pagination reducers. That is no credit to React or Redux.',
  lost: 'A change that was shown never reaches the server, or is overwritten there, and nothing says so.',
  refused: 'A good change fails because of the page’s own timing, and a message says so.',
  display: 'The server is right, but the screen says something untrue.',
  policy: 'It does something else that is reasonable, such as not retrying. That is no fault.',
  'does-not-apply': 'It has no storage or offline queue to get this wrong with.',
};
