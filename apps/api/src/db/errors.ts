const UNIQUE_VIOLATION = /^(SQLITE_CONSTRAINT_UNIQUE|23505)$/;

/** A socket's errors, PostgreSQL's classes for connections, resources and shutdown, and a lock. */
const OUTAGE_CODE =
  /^(E(CONN|HOST|NET|NOTFOUND|NOENT|AI_|PIPE|TIMEDOUT)|08|53|57P|SQLITE_(BUSY|FULL|IOERR))/;

/** `pg` gives its own connection errors no code. */
const OUTAGE_MESSAGE = /Connection terminated|timeout|not queryable/;

const codeOf = (error: unknown): string =>
  error instanceof Error && 'code' in error ? String(error.code) : '';

/** For `.catch`. A unique index decides what is taken, since a check beforehand could race. */
export function ifDuplicate(refusal: () => Error): (error: unknown) => never {
  return (error) => {
    throw UNIQUE_VIOLATION.test(codeOf(error)) ? refusal() : error;
  };
}

/** True when the request was fine, and the database may well take it later. */
export const isOutage = (error: unknown): boolean =>
  OUTAGE_CODE.test(codeOf(error)) || (error instanceof Error && OUTAGE_MESSAGE.test(error.message));
