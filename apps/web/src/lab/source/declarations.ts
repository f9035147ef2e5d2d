import { isComment } from './comments';

const indentOf = (line: string): number => line.search(/\S/);

/** The lines that a file's imports take, from 1, with the gap after them. */
export function importLines(source: string): { from: number; to: number } | undefined {
  const imports = [...source.matchAll(/^import (?:[^;]*? from )?'[^']+';\n+/gm)];
  const [first, last] = [imports[0], imports.at(-1)];
  const lineAt = (index: number) => source.slice(0, index).split('\n').length;
  return (
    first && last && { from: lineAt(first.index), to: lineAt(last.index + last[0].length) - 1 }
  );
}

/**
 * Cuts out the statement that opens with these words, such as `const fetchUsers`, with the comment
 * above it. The source is formatted, so indentation tells where a statement ends.
 */
export function cutDeclaration(source: string, opening: string): string | undefined {
  const lines = source.split('\n');
  const first = lines.findIndex((line) => {
    const code = line.trim().replace(/^(export |async )+/, '');
    return (
      code.startsWith(opening) && !/\w\w/.test(code.slice(opening.length - 1, opening.length + 1))
    );
  });
  if (first < 0) return undefined;

  const indent = indentOf(lines[first] ?? '');
  const isInside = (line: string) =>
    line === '' ||
    indentOf(line) > indent ||
    (indentOf(line) === indent && /^\s*[)}\]>/](?![/*])/.test(line));
  const from = lines.findLastIndex((line, at) => at < first && !isComment(line)) + 1;
  const to = lines.findIndex((line, at) => at > first && !isInside(line));
  return lines
    .slice(from, to < 0 ? undefined : to)
    .map((line) => line.slice(indent))
    .join('\n')
    .trim();
}
