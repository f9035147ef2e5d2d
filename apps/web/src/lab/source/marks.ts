import { isComment } from './comments';

/** From 1, with both ends included. */
export type Lines = { from: number; to: number };

export interface Mark {
  lines: Lines;
  scenarios: string[];
}

/** A guard is a comment that names its scenarios after "Scenario:", and the code below it. */
export function marksIn(source: string): Mark[] {
  const lines = source.split('\n');
  return lines.flatMap((line, index) => {
    const named = /Scenario: ([a-z, -]+)/.exec(line)?.[1];
    if (!named) return [];
    const from = lines.findLastIndex((each, at) => at < index && !isComment(each)) + 2;
    const first = lines.findIndex((each, at) => at > index && !isComment(each));
    // The statement ends at the next line that is no deeper, and does not close a bracket.
    const depth = (each = '') => each.search(/[^\s)}\]]|$/);
    const to = lines.findIndex((each, at) => at > first && depth(each) <= depth(lines[first]));
    return { lines: { from, to }, scenarios: named.split(',').map((id) => id.trim()) };
  });
}
