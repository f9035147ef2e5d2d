/** A reason not to start that the user can fix. Its message is one line and says how. */
export class StartupError extends Error {}

export function messageOf(error: unknown): string {
  // A connection that failed on several addresses has its reasons inside, and no message.
  if (error instanceof AggregateError) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
