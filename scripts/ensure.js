// Brings a checkout up to date before another command runs: `ensure.js installed [built]`.
// It is plain JavaScript with no dependencies, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** npm's own record of what it installed. It is written last, so a broken install has none. */
const INSTALLED = 'node_modules/.package-lock.json';
const BUILT_FROM = 'dist/server/.built-from';

/** @type {(command: string, notice: string) => void} */
function run(command, notice) {
  // All of it goes to standard error, to keep the output of `npm pack` clean for scripts.
  console.error(notice);
  if (spawnSync(command, { shell: true, stdio: ['inherit', 2, 2] }).status === 0) return;
  console.error(`"${command}" failed. Fix the error above, then try again.`);
  process.exit(1);
}

/** @type {(text: string) => { packages: Record<string, { version?: string, optional?: boolean }> }} */
const parseLockfile = JSON.parse;

function isInstalled() {
  if (!existsSync(INSTALLED)) return false;
  const installed = parseLockfile(readFileSync(INSTALLED, 'utf8')).packages;
  const wanted = Object.entries(parseLockfile(readFileSync('package-lock.json', 'utf8')).packages);
  const isComplete = wanted.every(
    ([path, { version, optional }]) =>
      path === '' || optional || installed[path]?.version === version,
  );
  // SQLite only loads in the major version of Node that it was compiled for.
  const openSqlite = ['-e', 'new (require("better-sqlite3"))(":memory:")'];
  return isComplete && spawnSync(process.execPath, openSqlite).status === 0;
}

/** @type {(folder: string) => string[]} */
const filesUnder = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !['node_modules', 'dist'].includes(name) && !name.startsWith('.'))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesUnder(path) : [path];
    });

function fingerprintSource() {
  const hash = createHash('sha256');
  for (const path of [
    'package.json',
    'package-lock.json',
    ...['apps', 'packages'].flatMap(filesUnder),
  ]) {
    hash.update(path).update(readFileSync(path));
  }
  return hash.digest('hex');
}

if (process.argv.includes('installed') && !isInstalled()) {
  run(
    'npm ci --include=dev',
    'Installing. If SQLite has to be compiled, this takes a minute or two.',
  );
}

if (process.argv.includes('built')) {
  const source = fingerprintSource();
  if (!existsSync(BUILT_FROM) || readFileSync(BUILT_FROM, 'utf8') !== source) {
    run('npm run build', 'Building.');
    writeFileSync(BUILT_FROM, source);
  }
}
