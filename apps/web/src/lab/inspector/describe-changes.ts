const MAX_CHANGES = 6;

export const isBranch = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** A value in a few characters. A branch shows only its size. */
export function preview(value: unknown): string {
  if (Array.isArray(value)) return `[${value.length}]`;
  if (isBranch(value)) return `{${Object.keys(value).length}}`;
  if (typeof value === 'function') return 'function';
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 60)) : String(value);
}

/** The first few leaves that differ. Untouched branches keep their identity, and are skipped. */
export function describeChanges(before: unknown, after: unknown): string[] {
  const changes: string[] = [];

  function visit(a: unknown, b: unknown, path: string[]): void {
    if (Object.is(a, b) || changes.length > MAX_CHANGES) return;
    if (isBranch(a) && isBranch(b)) {
      for (const key of new Set([...Object.keys(b), ...Object.keys(a)])) {
        visit(a[key], b[key], [...path, key]);
      }
    } else {
      changes.push(
        changes.length === MAX_CHANGES
          ? 'and more'
          : `${path.join('.')}: ${preview(a)} → ${preview(b)}`,
      );
    }
  }
  visit(before, after, []);
  return changes;
}
