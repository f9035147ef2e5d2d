// A small fix is a patch for a textbook version, kept in its library's folder of recipes.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { importsOf, withImports } from '../apps/web/src/lab/source/imports';
import type { TemporaryFolder } from '../scripts/temporary-folder';
import { makeCopy } from './copy';
import { isCode } from './web/lines';

const read = (path: string): string => readFileSync(path, 'utf8');

const recipeFiles = (): string[] =>
  readdirSync('recipes', { recursive: true, encoding: 'utf8' }).map(
    (path) => `recipes/${path.replaceAll('\\', '/')}`,
  );

/** Each patch's path, by the id of the implementation that it changes. */
export const findPatches = (): Record<string, string> =>
  Object.fromEntries(
    recipeFiles()
      .filter((path) => path.endsWith('/small-fix.patch'))
      .map((path) => [/implementations\/([^/]+)/.exec(read(path))?.[1] ?? path, path]),
  );

/** Returns a throw-away copy with every patch applied. No two change the same folder. */
export function makeFixedCopy(): TemporaryFolder {
  const copy = makeCopy();
  const patches = Object.values(findPatches()).map((path) => resolve(path));
  execFileSync('git', ['apply', ...patches], { cwd: copy.folder });
  return copy;
}

export function countFixLines(patch: string): { addedLines: number; recipeLines: number } {
  const added = read(patch)
    .split('\n')
    .flatMap((line) => (/^\+(?!\+\+ )/.test(line) ? line.slice(1) : []));

  const sources = Object.fromEntries(
    recipeFiles().flatMap((path) => (path.endsWith('.ts') ? [[path, read(path)]] : [])),
  );
  const named = added.flatMap(
    (line) => /'@(recipes\/[^']+)';$/.exec(line)?.[1]?.concat('.ts') ?? [],
  );
  const recipes = withImports(named, (path) => importsOf(sources, path));

  return {
    addedLines: added.filter(isCode).length,
    recipeLines: recipes.flatMap((path) => read(path).split('\n')).filter(isCode).length,
  };
}
