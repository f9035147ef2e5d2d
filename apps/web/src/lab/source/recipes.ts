import { files } from './files';
import { importsOf, withImports } from './imports';

export const specifiersIn = (path: string): string[] =>
  [...(files[path] ?? '').matchAll(/^(?:import|export|\}) (?:.* )?(?:from )?'([^']+)';$/gm)].map(
    ([, specifier = '']) => specifier,
  );

const withExtension = (path: string): string[] =>
  [`${path}.ts`, `${path}.tsx`].filter((candidate) => candidate in files);

/** A copy needs what a file imports even for types alone. */
const neededBy = (path: string): string[] => importsOf(files, path, { withTypes: true });

export const isTest = (path: string): boolean => /\.test\.tsx?$/.test(path);

/** All that has to be copied, if the subject is a recipe's path: it and its imports, then its test and its. */
export function recipeFiles(subject = ''): string[] {
  if (!/^recipes\/.*\.tsx?$/.test(subject) || !(subject in files)) return [];
  const test = withExtension(subject.replace(/tsx?$/, 'test'));
  return withImports([...withImports([subject], neededBy), ...test], neededBy);
}

/** Each with a heading that no other has. */
export const namedRecipeFiles = (subject: string | undefined): { name: string; path: string }[] =>
  recipeFiles(subject).map((path, index) => ({
    path,
    name: index === 0 ? 'The recipe' : isTest(path) ? 'Its test' : path.replace('recipes/', ''),
  }));
