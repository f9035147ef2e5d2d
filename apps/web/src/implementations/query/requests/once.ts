/**
 * For a value that a mutation reads at its first attempt and keeps for its retries. `onMutate`
 * is too early for that: it runs at once, before earlier writes in the scope have ended.
 */
export function once(read: () => number): () => number {
  let value: number | undefined;
  return () => (value ??= read());
}
