import { files } from './files';
import { importsOf } from './imports';

export const specifiersIn = (path: string): string[] =>
  [...(files[path] ?? '').matchAll(/^(?:import|export|\}) (?:.* )?(?:from )?'([^']+)';$/gm)].map(
    ([, specifier = '']) => specifier,
  );

const withExtension = (path: string): string[] =>
  [`${path}.ts`, `${path}.tsx`].filter((candidate) => candidate in files);

/** These files, and all that they import by a relative path, even for types alone. */
function withImports(paths: string[]): string[] {
  const found = new Set(paths);
  for (const path of found) {
    for (const imported of importsOf(files, path, { withTypes: true })) found.add(imported);
  }
  return [...found];
}

export const isTest = (path: string): boolean => /\.test\.tsx?$/.test(path);

/** All that has to be copied, if the subject is a recipe's path: it and its imports, then its test and its. */
export function recipeFiles(subject = ''): string[] {
  if (!/^recipes\/.*\.tsx?$/.test(subject) || !(subject in files)) return [];
  const test = withExtension(subject.replace(/tsx?$/, 'test'));
  return withImports([...withImports([subject]), ...test]);
}

/** Each with a heading that no other has. */
export const namedRecipeFiles = (subject: string | undefined): { name: string; path: string }[] =>
  recipeFiles(subject).map((path, index) => ({
    path,
    name: index === 0 ? 'The recipe' : isTest(path) ? 'Its test' : path.replace('recipes/', ''),
  }));
