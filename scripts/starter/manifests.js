import { readFileSync } from 'node:fs';

/**
 * @typedef {Record<string, string>} Versions
 * @typedef {{ dependencies?: Versions, devDependencies?: Versions, scripts?: Versions, packages?: Versions }} Manifest
 * @type {(text: string) => Manifest & Record<string, unknown>}
 */
const parse = JSON.parse;

/** @type {(path: string) => ReturnType<typeof parse>} */
const read = (path) => parse(readFileSync(path, 'utf8'));

/** @type {(all: Versions | undefined, keeps: (name: string) => boolean) => Versions} */
const only = (all = {}, keeps) =>
  Object.fromEntries(Object.entries(all).filter(([name]) => keeps(name)));

const SCRIPTS = /^(pre)?(start|dev|dev:mock|build|lint|format|format:check)$/;
/** They are run by name, or are peers of other packages. */
const TOOLS =
  /^(@types\/|oxlint|(concurrently|prettier|tsx|typescript|jsdom|@testing-library\/dom)$)/;

export const PRETTIER = `"prettier@${read('package.json').devDependencies?.prettier}"`;

/** By path, with only the dependencies that this code needs. @type {(code: string) => Record<string, unknown>} */
export function manifestsFor(code) {
  const isNeeded = (name = '') =>
    new RegExp(`from '${name}['/]|import '${name}/`).test(code) || TOOLS.test(name);
  const trim = (path = '') => {
    const manifest = read(path);
    return { ...manifest, devDependencies: only(manifest.devDependencies, isNeeded) };
  };
  const [root, web] = [trim('package.json'), trim('apps/web/package.json')];
  const install = root.scripts?.pretest;
  const scripts = {
    ...only(root.scripts, (name) => SCRIPTS.test(name)),
    prelint: install,
    preformat: install,
    pretest: install,
    test: 'vitest run',
    pretypecheck: install,
    typecheck: 'tsc -p packages/shared && tsc -p apps/api && tsc -p apps/web',
  };
  const unpublished = { private: true, description: undefined, bin: undefined, files: undefined };
  const lockfile = read('package-lock.json');

  return {
    'package-lock.json': {
      ...lockfile,
      packages: only(lockfile.packages, (path) => !path.endsWith('/races')),
    },
    'package.json': { ...root, ...unpublished, scripts },
    'apps/web/package.json': { ...web, dependencies: only(web.dependencies, isNeeded) },
    'apps/api/package.json': trim('apps/api/package.json'),
    'packages/shared/package.json': read('packages/shared/package.json'),
  };
}
