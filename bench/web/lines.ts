import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { isComment } from '../../apps/web/src/lab/source/comments';
import { filesUsedBy } from '../../apps/web/src/lab/source/imports';

const SOURCE = 'apps/web/src';

export const isCode = (line: string): boolean => line.trim() !== '' && !isComment(line);

export function countLines(id: string): Record<'ownLines' | 'pagingLines' | 'sharedLines', number> {
  const filesIn = (folder: string, prefix = '') =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => /(?<!\.test)\.tsx?$/.test(path))
      .map(
        (path) =>
          [prefix + path.replaceAll(sep, '/'), readFileSync(join(folder, path), 'utf8')] as const,
      );
  const files = Object.fromEntries([...filesIn(SOURCE), ...filesIn('recipes', 'recipes/')]);

  const imported = filesUsedBy(files, id, (path) => !path.startsWith('ui/'));
  const codeOf = (some: string[]) =>
    some.flatMap((path) => files[path]?.split('\n') ?? []).filter(isCode);

  const own = imported.filter((path) => path.startsWith(`implementations/${id}/`));

  const paging = imported.filter((path) => path.startsWith('state/pagination/'));

  const [ownLines, pagingLines] = [codeOf(own).length, codeOf(paging).length];
  return { ownLines, pagingLines, sharedLines: codeOf(imported).length - ownLines - pagingLines };
}
