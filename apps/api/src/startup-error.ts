/** A reason not to start that the user can fix. Its message is one line and says how. */
export class StartupError extends Error {}

export const messageOf = (error: unknown): string =>
  // A connection that failed on several addresses has its reasons inside, and no message.
  error instanceof AggregateError
    ? messageOf(error.errors[0])
    : error instanceof Error
      ? error.message
      : String(error);
