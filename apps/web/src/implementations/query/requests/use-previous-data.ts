import { useIsMutating } from '@tanstack/react-query';

/**
 * In place of `keepPreviousData`, which is a snapshot: a row that is saved while the next page loads
 * would show its old value again. Query calls a new function anew, with what the cache now holds.
 */
export function usePreviousData(): <Data>(previous: Data) => Data {
  // Nothing observes the previous page any more, so the end of a write has to cause the render.
  useIsMutating();
  return (previous) => previous;
}
