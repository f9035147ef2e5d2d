import { ProblemError } from '@state-lab/shared';

const UNIQUE_VIOLATION = /^(SQLITE_CONSTRAINT_UNIQUE|23505)$/;

const NOT_ANSWERING = 'The database is not answering.';

/** By the codes of SQLite, of PostgreSQL and of sockets. The first match counts. */
const OUTAGES: [code: RegExp, cause: string][] = [
  [/^(SQLITE_FULL|53100)/, 'The disk of the database is full.'],
  [/^(SQLITE_(IOERR|CANTOPEN)|58)/, 'The disk of the database is full or failing.'],
  [/^(SQLITE_READONLY|25006)/, 'The database has become read-only.'],
  [/^(SQLITE_(BUSY|LOCKED)|55P03)/, 'The database is locked by other work.'],
  [/^40/, 'The database undid this to let other work through. Try again.'],
  [/^57014/, 'The database is locked by other work, or too slow.'],
  [/^(28|3D|55000)/, 'The database is refusing connections.'],
  [/^(E(CONN|HOST|NET|NOTFOUND|NOENT|AI_|PIPE|TIMEDOUT)|08|25P|53|57P)/, NOT_ANSWERING],
];

/** `pg` gives its own connection errors no code. */
const LOST_CONNECTION = /Connection terminated|timeout|not queryable/;

export const codeOf = (error: unknown): string =>
  error instanceof Error && 'code' in error ? String(error.code) : '';

/** For `.catch`. A unique index decides what is taken, since a check beforehand could race. */
export function ifDuplicate(refusal: () => Error): (error: unknown) => never {
  return (error) => {
    throw UNIQUE_VIOLATION.test(codeOf(error)) ? refusal() : error;
  };
}

/** The cause, as a sentence, when the request was fine and the database may well take it later. */
export function outageOf(error: unknown): string | undefined {
  // A refusal can quote a user's text, such as a product named "timeout".
  if (!(error instanceof Error) || error instanceof ProblemError) return undefined;
  const cause = OUTAGES.find(([code]) => code.test(codeOf(error)))?.[1];
  return cause ?? (LOST_CONNECTION.test(error.message) ? NOT_ANSWERING : undefined);
}
