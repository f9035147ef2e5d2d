const SLOTS = 7;

/** The pages to offer, with `null` for a gap. A long list always fills the same slots. */
export function pageNumbers(page: number, count: number): (number | null)[] {
  const from = (first: number, length: number) =>
    Array.from({ length }, (_, index) => first + index);
  if (count <= SLOTS) return from(1, count);
  if (page <= 4) return [...from(1, 5), null, count];
  if (page >= count - 3) return [1, null, ...from(count - 4, 5)];
  return [1, null, ...from(page - 1, 3), null, count];
}
