const UNIQUE_VIOLATIONS: unknown[] = ['SQLITE_CONSTRAINT_UNIQUE', '23505'];

/** For `.catch`. A unique index decides what is taken, since a check beforehand could race. */
export function ifDuplicate(refusal: () => Error): (error: unknown) => never {
  return (error) => {
    const duplicate =
      error instanceof Error && 'code' in error && UNIQUE_VIOLATIONS.includes(error.code);
    throw duplicate ? refusal() : error;
  };
}
