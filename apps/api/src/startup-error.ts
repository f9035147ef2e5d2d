/** A reason not to start that the user can fix. Its message is one line and says how. */
export class StartupError extends Error {}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
