import { readFileSync } from 'node:fs';
import { marksIn } from '../../apps/web/src/lab/source/marks';

/** For each file, a piece of each marked guard, and what takes its place when the guard is removed. */
export type Removals = Record<string, [guard: string, without: string][]>;

export const SOURCE = 'apps/web/src';

export const fileOf = (path: string): string =>
  path.startsWith('recipes/') ? path : `${SOURCE}/${path}`;

export interface Removal {
  /** Under `SOURCE`, or a recipe's. */
  path: string;
  /** Of its mark. */
  line: number;
  scenarios: string[];
  /** The whole file, without the guard. */
  text: string;
}

/** Throws unless the piece is found under exactly one mark. */
export function toRemoval(path: string, guard: string, without: string): Removal {
  const source = readFileSync(fileOf(path), 'utf8');
  const lines = source.split('\n');
  const found = marksIn(source).flatMap(({ lines: { from, to }, scenarios }) => {
    const marked = lines.slice(from - 1, to).join('\n');
    if (!marked.includes(guard)) return [];
    const text = [
      ...lines.slice(0, from - 1),
      marked.replace(guard, () => without),
      ...lines.slice(to),
    ].join('\n');
    return [{ path, line: from, scenarios, text }];
  });
  const [removal] = found;
  if (!removal || found.length > 1) {
    throw new Error(`In ${path}, ${found.length} marked guards hold: ${guard}`);
  }
  return removal;
}
