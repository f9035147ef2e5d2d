import { expect, test } from 'vitest';
import { commandsFor } from './commands';
import { files } from './files';
import { recipeFiles } from './recipes';

const recipes = Object.keys(files)
  .filter((path) => /^recipes\/.*\.test\./.test(path))
  .map((path) => path.replace(/test\.tsx?$/, 'ts'))
  .filter((path) => path in files);

test.each(recipes)('the commands copy and install all that %s and its test import', (recipe) => {
  const commands = commandsFor(recipeFiles(recipe));
  const copied = [...commands.matchAll(/^cp (.*) \S+$/gm)].flatMap(([, paths]) => paths.split(' '));
  const installed = commands.replace('./state-lab-', '@state-lab/').split(/\s|@\d|-\*/);
  const isThere = (specifier, from) =>
    specifier.startsWith('.')
      ? copied.includes(`${new URL(specifier, `file:///${from}`).pathname.slice(1)}.ts`)
      : installed.includes(/^(@[\w-]+\/)?[\w-]+/.exec(specifier)[0]);

  const missing = copied.flatMap((path) =>
    [...files[path].matchAll(/ from '(?!node:)([^']+)'/g)].filter(
      ([, each]) => !isThere(each, path),
    ),
  );
  expect(missing.map(([, specifier]) => specifier)).toEqual([]);
  expect(copied).toContain(recipe);
  expect(commands).toMatch(/vitest run .*\.test\.tsx?$/);
  expect(/ensure\.js installed\nnpm pack/.test(commands)).toBe(
    commands.includes('state-lab-races'),
  );
});

test('a recipe’s files are its imports and its test, and none that only share its name', () => {
  const paths = {
    'recipes/x/a.ts': "import type {\n  B,\n} from '../any/a';",
    'recipes/x/a.test.tsx': "import { a } from './a';",
    'recipes/x/a.other.ts': '',
    'recipes/any/a.ts': '',
    'recipes/any/a.test.ts': '',
  };
  Object.assign(files, paths);
  const found = recipeFiles('recipes/x/a.ts');
  for (const path in paths) delete files[path];
  expect(found).toEqual(['recipes/x/a.ts', 'recipes/any/a.ts', 'recipes/x/a.test.tsx']);
});
