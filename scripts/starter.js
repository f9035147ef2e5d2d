// `npm run starter -- [id] <folder>` writes a new project with one implementation, from this source.
// It is plain JavaScript with no dependencies, so it works before anything is installed.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { applyPatch } from './apply-patch.js';

const WEB = 'apps/web/src';

/** What every starter has, by folder. */
const COMMON = {
  '.': ['tsconfig.json', '.gitignore', '.npmrc', 'scripts/ensure.js'],
  'packages/shared': ['src', 'tsconfig.json'],
  'apps/api': ['src', 'vite.config.ts', 'tsconfig.json'],
  'apps/web': ['index.html', 'public', 'plugins', 'vite.config.ts', 'tsconfig.json'],
  'apps/web/test': ['setup.ts', 'mock-server.ts', 'render-app.tsx'],
  [WEB]: ['starter', 'client', 'state', 'ui', 'mocks'],
  [`${WEB}/app`]: ['browser-environment.ts', 'cart-id.ts'],
  [`${WEB}/dashboard`]: ['routes.tsx', 'dashboard-router.tsx', 'view-providers.tsx'],
  [`${WEB}/implementations`]: ['environment.ts', 'implementation.ts'],
};
const LEFT_OUT = /(?<!starter\/[a-z-]+|db\/tables)\.test\.|\.md$|\/contract\//;
const SCRIPTS = /^(pre)?(start|dev|dev:mock|build)$/;

/** Every textbook version is read with its small fix, so that no starter loses clicks. */
const fixed = new Map(
  readdirSync('recipes')
    .map((library) => `recipes/${library}/small-fix.patch`)
    .filter(existsSync)
    .flatMap(applyPatch),
);

/** @type {(path: string) => string} */
const read = (path) => fixed.get(path) ?? readFileSync(path, 'utf8');

/** @type {(path: string) => string[]} */
const filesAt = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path).flatMap((name) => filesAt(`${path}/${name}`))
    : [path];

/** @type {(message: string) => never} */
function refuse(message) {
  console.error(message);
  process.exit(1);
}

/** @type {(id: string) => string[]} */
function pathsFor(id) {
  const folder = `${WEB}/implementations/${id}`;
  const own = [...filesAt(folder), ...fixed.keys()].filter((path) => path.startsWith(`${folder}/`));
  const isHardened = own.some((path) => read(path).includes("'@/sync/"));
  const common = Object.entries(COMMON).flatMap(([at, names]) =>
    names.flatMap((name) => filesAt(`${at}/${name}`)),
  );
  const all = [...own, ...common, ...(isHardened ? filesAt(`${WEB}/sync`) : [])];
  const paths = new Set(all.filter((path) => !LEFT_OUT.test(path)));
  // The recipes that those import, and theirs in turn.
  for (const path of paths) {
    for (const [, source = ''] of read(path).matchAll(/ from '([^']+)';/g)) {
      if (source.startsWith('@recipes/')) paths.add(`${source.slice(1)}.ts`);
      if (source.startsWith('./') && path.startsWith('recipes/')) {
        paths.add(`${dirname(path)}${source.slice(1)}.ts`);
      }
    }
  }
  // Only Redux's versions have a use for the pagination reducers' binding to it.
  const usesSlices = own.some((path) => read(path).includes('create-list-slice'));
  return [...paths].filter((path) => usesSlices || !path.endsWith('-list-slice.ts'));
}

/** @type {(text: string, id: string) => string} */
const adapt = (text, id) =>
  text
    .replaceAll('redux-textbook', id)
    .replaceAll('@/starter/', '@/app/')
    .replace(/^ *(\/\/|\*) Scenario: .*\n| Scenario: [a-z, -]+/gm, '')
    .replace(/^ *\/\/ oxlint-.*\n/gm, '')
    .replace(/^.*\n.*'@state-lab\/races':.*\n/m, '');

/** @type {(text: string, name: string) => string} */
const rename = (text, name) =>
  text.replace(/state-lab|state_lab|State Lab/g, (found) => {
    if (found === 'state-lab') return name;
    if (found === 'state_lab') return name.replaceAll('-', '_');
    return name.replaceAll('-', ' ').replace(/^./, (first) => first.toUpperCase());
  });

/**
 * @typedef {Record<string, string>} Versions
 * @typedef {{ dependencies?: Versions, devDependencies?: Versions, scripts?: Versions, packages?: Versions }} Manifest
 * @type {(text: string) => Manifest & Record<string, unknown>}
 */
const parse = JSON.parse;

/** @type {(all: Versions | undefined, keeps: (name: string) => boolean) => Versions} */
const only = (all = {}, keeps) =>
  Object.fromEntries(Object.entries(all).filter(([name]) => keeps(name)));

/** @type {(code: string) => Record<string, unknown>} */
function manifestsFor(code) {
  // The tools are run by name, and Testing Library's DOM is a peer of its other packages.
  const isNeeded = (name = '') =>
    new RegExp(`from '${name}['/]|import '${name}/`).test(code) ||
    /^(@types\/|concurrently$|tsx$|typescript$|jsdom$|@testing-library\/dom$)/.test(name);
  const trim = (path = '') => {
    const manifest = parse(read(path));
    return { ...manifest, devDependencies: only(manifest.devDependencies, isNeeded) };
  };
  const [root, web] = [trim('package.json'), trim('apps/web/package.json')];
  const install = root.scripts?.pretest;
  const scripts = {
    ...only(root.scripts, (name) => SCRIPTS.test(name)),
    pretest: install,
    test: 'vitest run',
    pretypecheck: install,
    typecheck: 'tsc -p packages/shared && tsc -p apps/api && tsc -p apps/web',
  };
  const unpublished = {
    private: true,
    prettier: undefined,
    description: undefined,
    bin: undefined,
    files: undefined,
  };

  const lockfile = parse(read('package-lock.json'));

  return {
    'package-lock.json': {
      ...lockfile,
      packages: only(lockfile.packages, (path) => !path.endsWith('/races')),
    },
    'package.json': { ...root, ...unpublished, scripts },
    'apps/web/package.json': { ...web, dependencies: only(web.dependencies, isNeeded) },
    'apps/api/package.json': trim('apps/api/package.json'),
    'packages/shared/package.json': {
      ...parse(read('packages/shared/package.json')),
      exports: { '.': './src/index.ts', './sample-data': './src/sample-data/index.ts' },
    },
  };
}

const args = process.argv.slice(2);
const [id = '', target] = args.length === 1 ? ['redux-textbook', ...args] : args;
const ids = readdirSync(`${WEB}/implementations`).filter((each) => !each.includes('.'));
if (
  !target ||
  args.length > 2 ||
  !ids.includes(id) ||
  (args.length === 1 && ids.includes(target))
) {
  const fault = id && !ids.includes(id) ? `There is no implementation "${id}". ` : '';
  refuse(`${fault}Run: npm run starter -- [id] <folder>\nThe ids are ${ids.join(', ')}.`);
}
// npm runs a script in the project's root, and says where it was called from.
const folder = resolve(process.env.INIT_CWD ?? '.', target);
const isEmpty = () => readdirSync(folder).every((each) => ['.git', '.DS_Store'].includes(each));
if (existsSync(folder) && !(statSync(folder).isDirectory() && isEmpty())) {
  refuse(`${folder} is not an empty folder, so nothing was written. Name a new one.`);
}
// It must do for a package, a cookie and a table, so "2 Help Desks" is `help-desks`.
const name = basename(folder)
  .normalize('NFKD')
  .replace(/\p{M}/gu, '')
  .toLowerCase()
  .match(/[a-z].{0,40}/)?.[0]
  .match(/[a-z0-9]+/g)
  ?.join('-');
if (!name) refuse('The app is named after its folder, so that name needs a letter from a to z.');

const files = new Map([
  ...pathsFor(id).map(
    (path) => /** @type {const} */ ([path.replace('/starter/', '/app/'), adapt(read(path), id)]),
  ),
  ...readdirSync('scripts/starter').map(
    (each) => /** @type {const} */ ([each, adapt(read(`scripts/starter/${each}`), id)]),
  ),
]);
for (const [path, manifest] of Object.entries(manifestsFor([...files.values()].join()))) {
  files.set(path, `${JSON.stringify(manifest, null, 2)}\n`);
}
for (const [path, text] of files) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), rename(text, name));
}
// This drops what is not needed from the lockfile, and keeps the rest at the versions that are tested.
execSync('npm install --package-lock-only --prefer-offline --no-audit --no-fund --loglevel=error', {
  cwd: folder,
  stdio: ['ignore', 'ignore', 'inherit'],
});
console.log(`Wrote ${files.size} files to ${folder}. Run "npm start" there.`);
