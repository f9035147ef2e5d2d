const CONTEXT = 30;
const MAX_DIFFERENCE = 120;

/** A screen as text, which can be compared, and which later changes cannot reach. */
export function toSnapshot(screen: unknown): string {
  if (typeof screen === 'string') return screen;
  if (screen === undefined) throw new TypeError('`screen` returned nothing.');
  return JSON.stringify(screen, (_name, value: unknown) => {
    if (value instanceof Map || value instanceof Set) return Array.from<unknown>(value);
    // An element would be written as `{}`, and so always be equal.
    if (typeof value === 'object' && value && 'nodeType' in value) {
      throw new TypeError('`screen` returned an element. Return its text.');
    }
    return value;
  });
}

/** Two lines, each with the part in which its screen differs from the other. */
export function showDifference(...screens: [[string, string], [string, string]]): string {
  const [[, a], [, b]] = screens;
  const shorter = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shorter && a[start] === b[start]) start += 1;
  while (end < shorter - start && a.at(-1 - end) === b.at(-1 - end)) end += 1;

  const width = Math.max(...screens.map(([title]) => title.length)) + 2;
  const lines = screens.map(([title, text]) => {
    const from = Math.max(start - CONTEXT, 0);
    const to = Math.min(text.length - end, start + MAX_DIFFERENCE) + CONTEXT;
    const part = text.slice(from, to).replaceAll('\n', '⏎') || '(nothing)';
    return `  ${`${title}:`.padEnd(width)}${from > 0 ? '…' : ''}${part}${to < text.length ? '…' : ''}`;
  });
  return lines.join('\n');
}
