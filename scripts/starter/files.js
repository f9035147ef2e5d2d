// A starter is its entries and all that they import, once the lines marked "Lab only" have gone.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { applyPatch } from './apply-patch.js';

/** @type {(path: string) => string[]} */
const filesAt = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path).flatMap((name) => filesAt(`${path}/${name}`))
    : [path];

const ENTRIES = [
  ...Object.entries({
    '': ['tsconfig.json', '.gitignore', '.npmrc', '.prettierignore', 'scripts/ensure.js'],
    'scripts/starter/': ['template'],
    'docs/': ['add-a-field.md', 'add-a-resource.md'],
    'packages/shared/': ['tsconfig.json', 'src/index.ts', 'src/sample-data.ts', 'src/contract'],
    'apps/api/': ['tsconfig.json', 'vite.config.ts', 'test/setup.ts'],
    'apps/api/src/': ['main.ts', 'contract.test.ts', 'db/tables.test.ts'],
    'apps/web/': ['tsconfig.json', 'vite.config.ts', 'index.html', 'public', 'test/setup.ts'],
    'apps/web/src/': ['starter', 'mocks/contract.test.ts', 'ui/css-variables.d.ts'],
  }).flatMap(([folder, names]) => names.flatMap((name) => filesAt(folder + name))),
  ...filesAt('packages/shared/src').filter((path) => /(?<!sandboxes)\.contract\.ts$/.test(path)),
];

/** Moves a path, or each path in a text, to where a starter has it. @type {(text: string, id: string) => string} */
const relocate = (text, id) =>
  text
    // Under its real name, the linter would use it for the templates here.
    .replace('template/oxlint.json', 'template/.oxlintrc.json')
    .replace('scripts/starter/template/', '')
    .replace(new RegExp(`(@|src)/implementations/(${id}/)?`, 'g'), '$1/features/')
    .replace(/(@|src)\/(starter|dashboard)\//g, '$1/app/');

/** Returns each file's text, by its path in the starter. @type {(id: string) => Map<string, string>} */
export function filesFor(id) {
  // A textbook version is read with its small fix, so that no starter loses clicks.
  const patch = filesAt('recipes').find(
    (path) => path.endsWith('.patch') && readFileSync(path, 'utf8').includes(`/${id}/`),
  );
  const fixed = new Map(patch ? applyPatch(patch) : []);

  /** @type {(path: string) => string} */
  const read = (path) =>
    (fixed.get(path) ?? readFileSync(path, 'utf8'))
      .replaceAll('/implementations/redux-textbook/', `/implementations/${id}/`)
      .replace(/^.*\/\/ Lab only\n|^ *<meta\s+name="description"[^>]*>\n/gm, '')
      .replace(/^ *(\/\/|\*) Scenario: .*\n| Scenario: [a-z, -]+/gm, '');

  /** @type {(path: string) => string[]} */
  const importsOf = (path) =>
    [...read(path).matchAll(/(?:from |import[ (])'((?:\.|@\/|@recipes\/)[^']*)'/g)].flatMap(
      ([, source = '']) => {
        const stem = source.startsWith('.')
          ? posix.join(posix.dirname(path), source)
          : source.replace('@/', 'apps/web/src/').replace('@recipes', 'recipes');
        const spellings = [`${stem}.ts`, `${stem}.tsx`, stem];
        return spellings.find((each) => fixed.has(each) || existsSync(each)) ?? [];
      },
    );

  const paths = new Set(ENTRIES);
  for (const path of paths) {
    if (!path.endsWith('.md')) for (const next of importsOf(path)) paths.add(next);
  }
  // The root's manifest is written anew.
  paths.delete('package.json');
  return new Map([...paths].map((path) => [relocate(path, id), relocate(read(path), id)]));
}
